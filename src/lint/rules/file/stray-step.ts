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

/** What opens a list item in Markdown, where each step is one. */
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

/** A line of description that holds a valid Sumerish step. */
interface Slip {
  readonly remedy: string
  /** It starts with a keyword other than `*`, perhaps in the wrong case or with a colon. */
  readonly hasKeyword: boolean
}

/** The lines of one description that were meant as steps. */
function straysIn({ under, lines, examples }: Description, feature: FeatureFile): FileProblem[] {
  const { source, language, markdown } = feature
  const keywords = stepKeywords(dialectOf(language))
  const problems: FileProblem[] = []
  // Under a Feature, the heading that the prose so far was meant to be, such as `Scenario: Log in`.
  let heading: string | undefined
  // Prose is searched for a heading only once a step follows it, since most prose has none.
  let unsearchedProse: string[] = []
  for (const { text, number: lineNumber } of lines) {
    const withoutBullet = markdown ? text.replace(BULLET, '') : text
    const hasKeyword = keywords.some(
      (keyword) => keyword !== '* ' && withoutBullet.startsWith(keyword),
    )
    const slip = sumerishStepIn(withoutBullet, feature, examples)
    const isProse = !hasKeyword && !slip
    if (isProse) {
      if (under === 'feature') unsearchedProse.push(text)
      continue
    }
    for (const prose of unsearchedProse) heading = headingMeantBy(prose, language) ?? heading
    unsearchedProse = []
    const remedy = remedyFor({ under, hasKeyword, slip, heading })
    if (remedy === undefined) continue
    const message = `${excerpt(text)} is read as description, so it never runs.`
    problems.push({ ...source.placeOfLine(lineNumber()), message, remedy })
  }
  return problems
}

/** How to mend a line of description that looks like a step, or `undefined` if it may well be prose. */
function remedyFor(line: {
  under: Description['under']
  hasKeyword: boolean
  slip: Slip | undefined
  heading: string | undefined
}): string | undefined {
  const { under, hasKeyword, slip, heading } = line
  if (under === 'scenario') return slip?.remedy
  if (under === 'examples') return 'Move it above the Examples.'
  // A Feature's prose can start with "When" too. So English counts only below a broken heading.
  const isStep = slip?.hasKeyword === true || (hasKeyword && heading !== undefined)
  if (!isStep) return undefined
  if (heading === undefined) return 'Put it under a Scenario or Background.'
  return `Write the line above its steps as ${excerpt(heading)}.`
}

/**
 * The heading that a line was meant to be, if it is close to one: `scenaro Log in` gives
 * `Scenario: Log in`.
 */
function headingMeantBy(text: string, language: string): string | undefined {
  const { scenarioOutline, scenario, background } = dialectOf(language)
  const words = text.split(/[\s:：]+/)
  for (const keyword of [...scenarioOutline, ...scenario, ...background]) {
    const keywordWordCount = keyword.split(' ').length
    const opening = words.slice(0, keywordWordCount).join(' ')
    const name = words.slice(keywordWordCount).join(' ')
    // With two letters changed, a short keyword would be some other word.
    const allowedSlips = keyword.length > 5 ? 2 : 0
    const isNearKeyword = nearest(opening, [keyword], allowedSlips) !== undefined
    if (isNearKeyword) return `${keyword}: ${name}`.trim()
  }
  return undefined
}

/**
 * Finds a Sumerish step in a line of description, and says how to make it run. The step either
 * follows a faulty keyword, as in `given: Login-me-is`, or has no keyword at all.
 */
function sumerishStepIn(
  text: string,
  { language, markdown }: FeatureFile,
  examples: readonly Examples[],
): Slip | undefined {
  // Without a hyphen, a dash that looks like one, or a placeholder, the line can have no suffix.
  if (!/[-<\u2010-\u2015\u2212]/.test(text)) return undefined
  const withFirstRow = (step: string): string => expand(step, examples)[0]?.text ?? step
  const bullet = markdown ? '* ' : ''
  for (const keyword of stepKeywords(dialectOf(language))) {
    const step = textAfterKeyword(text, keyword)
    if (step === undefined) continue
    // After a keyword, even a step that needs `--fix` was surely meant as a step.
    const fixed = fixStep(withFirstRow(step), ANY_ROLE, () => true)
    if (!isValidStep(fixed)) continue
    const remedy = `Write ${excerpt(bullet + keyword + step)}.`
    return { remedy, hasKeyword: keyword.trimEnd() !== '*' }
  }
  if (!isValidStep(withFirstRow(text))) return undefined
  const where = markdown ? ', in a list item' : ''
  return { remedy: `Start it with a step keyword${where}.`, hasKeyword: false }
}

/** What follows a keyword that opens the text in any letter case, with or without a colon. */
function textAfterKeyword(text: string, keyword: string): string | undefined {
  // In most languages a keyword ends in a space, as `Given ` does.
  const word = keyword.trimEnd()
  const needsSeparator = word !== keyword
  if (text.slice(0, word.length).toLowerCase() !== word.toLowerCase()) return undefined
  const rest = text.slice(word.length)
  const afterSeparator = rest.replace(/^\s*[:：]?\s*/, '')
  const hasSeparator = afterSeparator !== rest
  return needsSeparator && !hasSeparator ? undefined : afterSeparator
}
