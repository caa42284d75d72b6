import type { Examples } from '@cucumber/messages'
import { ANY_ROLE, isValidStep } from '../../../grammar/check-step.js'
import { fixStep } from '../../../grammar/fix-step.js'
import { descriptionsOf, type Description } from '../../../parser/gherkin/descriptions.js'
import { dialectOf, stepKeywords } from '../../../parser/gherkin/dialects.js'
import type { FeatureFile } from '../../../parser/gherkin/feature.js'
import { expand } from '../../../parser/gherkin/outline.js'
import { nearest } from '../../../text/did-you-mean.js'
import { excerpt } from '../../../text/excerpt.js'
import type { FileProblem, FileRule } from '../../rule.js'

const BULLET = /^[*+-]\s+/

export const strayStep: FileRule<'stray-step'> = {
  name: 'stray-step',
  severity: 'warning',
  summary:
    'A line that was meant as a step but that Gherkin reads as description, so that it never runs.',
  details:
    'Under a Scenario or Background, that is a valid Sumerish step with no keyword, or with a keyword in the wrong case or followed by a colon. Under a Feature, Rule or Examples it is one with any keyword. An English step is reported under Examples, and below a line such as `Scenario one` that lacks its colon.',
  example: { wrong: 'Given: Login-me-is', right: 'Given Login-me-is' },
  checkFeature: (feature) =>
    descriptionsOf(feature).flatMap((description) => straysIn(description, feature)),
}

function straysIn({ under, lines, examples }: Description, feature: FeatureFile): FileProblem[] {
  const { source, language, markdown } = feature
  const keywords = stepKeywords(dialectOf(language))
  const problems: FileProblem[] = []
  let heading: string | undefined
  const proseAbove: string[] = []
  for (const { text, number } of lines) {
    const bare = markdown ? text.replace(BULLET, '') : text
    const hasKeyword = keywords.some((keyword) => keyword !== '* ' && bare.startsWith(keyword))
    const slip = slipIn(text, feature, examples)
    let remedy = slip?.remedy
    if (under === 'examples' && (hasKeyword || slip !== undefined))
      remedy = 'Move it above the Examples.'
    else if (under === 'feature') {
      if (!hasKeyword && slip === undefined) proseAbove.push(text)
      else
        for (const prose of proseAbove.splice(0))
          heading = headingMeantBy(prose, language) ?? heading
      const isStep = slip?.hasKeyword === true || (hasKeyword && heading !== undefined)
      remedy = !isStep
        ? undefined
        : heading === undefined
          ? 'Put it under a Scenario or Background.'
          : `Write the line above its steps as ${excerpt(heading)}.`
    }
    if (remedy === undefined) continue
    const message = `${excerpt(text)} is read as description, so it never runs.`
    problems.push({ ...source.placeOfLine(number()), message, remedy })
  }
  return problems
}

/** For a line that is a Scenario's or Background's but for its colon, its letter case or a slip. */
function headingMeantBy(text: string, language: string): string | undefined {
  const { scenarioOutline, scenario, background } = dialectOf(language)
  const words = text.split(/[\s:：]+/)
  for (const keyword of [...scenarioOutline, ...scenario, ...background]) {
    const count = keyword.split(' ').length
    if (
      nearest(words.slice(0, count).join(' '), [keyword], keyword.length > 5 ? 2 : 0) !== undefined
    )
      return `${keyword}: ${words.slice(count).join(' ')}`.trim()
  }
  return undefined
}

/** For a line that holds a valid Sumerish step. */
function slipIn(
  line: string,
  { language, markdown }: FeatureFile,
  examples: readonly Examples[],
): { remedy: string; hasKeyword: boolean } | undefined {
  const text = markdown ? line.replace(BULLET, '') : line
  if (!/[-<\u2010-\u2015\u2212]/.test(text)) return undefined
  const filled = (step: string): string => expand(step, examples)[0]?.text ?? step
  const bullet = markdown ? '* ' : ''
  const keywords = stepKeywords(dialectOf(language))
  for (const keyword of keywords) {
    const word = keyword.trimEnd()
    if (text.slice(0, word.length).toLowerCase() !== word.toLowerCase()) continue
    const rest = text.slice(word.length)
    const step = rest.replace(/^\s*[:：]?\s*/, '')
    if (step === rest && word !== keyword) continue
    // After a keyword, a slip that --fix would fix leaves no doubt either.
    if (isValidStep(fixStep(filled(step), ANY_ROLE, () => true)))
      return { remedy: `Write ${excerpt(bullet + keyword + step)}.`, hasKeyword: word !== '*' }
  }
  return isValidStep(filled(text))
    ? {
        remedy: `Start it with a step keyword${markdown ? ', in a list item' : ''}.`,
        hasKeyword: false,
      }
    : undefined
}
