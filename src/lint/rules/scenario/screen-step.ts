import { remembering } from '../../../text/remember.js'
import { excerpt } from '../../../text/excerpt.js'
import { listOf } from '../../../text/lists.js'
import type { ScenarioRule } from '../../rule.js'
import { atStep } from './sections.js'

export const SCREEN_WORDS: readonly string[] = [
  ...'button checkbox click css dropdown'.split(' '),
  'fill in',
  ...'hover press scroll selector textbox xpath'.split(' '),
]

/** These have such a word, and are about the business. */
const NOT_OF_SCREEN =
  /\bclick(?: and| n)? collect\b|\b(?:a|the|printing) press\b|\bpress (?:releases?|conferences?|office|kits?|pass)\b/g
const QUOTED = /"[^"]*"|(?<![\p{L}\p{N}])'[^']*'(?![\p{L}\p{N}])|`[^`]*`/gu

/** As in `[data-test=cart]`, `ul > li`, `button.primary`, `li:first-child` and `//div[1]`. */
const SURE_SELECTOR =
  /\[(?:data-[\w-]+|(?:id|name|type|class|role|href|aria-\w+)[*^$]?=)|^[.#]?[a-z][\w-]* > [.#]?[a-z]|^(?:div|span|button|input|form|ul|li|table|h[1-6])[.#](?!(?:js|ts|html|css|json|txt|md|feature)$)[a-z]|:(?:nth|first|last)-child|^\/\/[a-z*]+\[/
/** As in `#total` and `.cart-total`. A colour, a chat's channel or a hidden file looks the same. */
const LIKELY_SELECTOR = /^(?:#(?![\da-f]{3,8}$)[a-z][\w-]+|\.[a-z]+(?:[-_]+[a-z]+|[A-Z][a-z]+)+)$/
const SOUNDS_LIKE_OTHER_NAME =
  /\b(?:channel|room|(?:hash)?tag|file|director|folder|branch|search for)/i

export const screenStep: ScenarioRule<'screen-step'> = {
  name: 'screen-step',
  severity: 'warning',
  offByDefault: true,
  summary: 'A step about the screen, which breaks when the screen changes.',
  details: `It has one of the words ${listOf(SCREEN_WORDS, 'or')} outside quotes, or a CSS selector as a value. "Click and collect" and "press release" are spared. The option \`words\` replaces the list, and selectors count for as long as that has "selector".`,
  example: { wrong: 'When Button-"Buy"-click-do', right: 'When Book-buy-do' },
  checkScenarios: (feature, { settings: { screenWords } }) =>
    feature.blocks
      .flatMap(({ steps }) => steps)
      .flatMap((step) => {
        const message = describeScreenIn(step.node.text, screenWords)
        const remedy = 'Say what the person wants to do, not what they press.'
        return message === undefined ? [] : atStep(feature, step, { message, remedy })
      }),
}

function describeScreenIn(text: string, words: readonly string[]): string | undefined {
  const unquoted = text.replace(QUOTED, ' ')
  const plain = unquoted
    .toLowerCase()
    .replace(/<[^<>]*>|[^\p{L}\p{N}]+/gu, ' ')
    .replace(/ +/g, ' ')
  const word = expressionFor(words.join('\n')).exec(plain.replace(NOT_OF_SCREEN, ''))?.[0]
  if (word) return `'${word}' is a word of the interface.`
  if (!words.includes('selector')) return undefined

  const values = text.match(QUOTED)?.map((quoted) => quoted.slice(1, -1)) ?? []
  const isSelector = (value: string): boolean =>
    SURE_SELECTOR.test(value) ||
    (LIKELY_SELECTOR.test(value) && !SOUNDS_LIKE_OTHER_NAME.test(unquoted))
  const selector = values.find(isSelector)
  return selector === undefined ? undefined : `${excerpt(selector)} is a selector of the page.`
}

/** Finds one of the words, given one to a line, with any ending: "clicks", "filled in" or `Fillin`. */
const expressionFor = remembering((lines) => {
  const choices = lines.split('\n').map((phrase) => {
    const [first = '', ...others] = phrase.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []
    return first === '' ? '(?!)' : [`${first}(?:e?s|e?d|ing)?`, ...others].join(' ?')
  })
  return new RegExp(`(?<![\\p{L}\\p{N}])(?:${choices.join('|')})(?![\\p{L}\\p{N}])`, 'u')
})
