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
  // Under a Feature, the heading that the prose so far was meant to be, such as `Scenario: one`.
  let heading: string | undefined
  // Prose is searched for a heading only once a step follows it.
  const proseAbove: string[] = []
  for (const { text, number } of lines) {
    const bare = markdown ? text.replace(BULLET, '') : text
    const hasKeyword = keywords.some((keyword) => keyword !== '* ' && bare.startsWith(keyword))
    const slip = sumerishStepIn(text, feature, examples)
    if (!hasKeyword && !slip) {
      if (under === 'feature') proseAbove.push(text)
      continue
    }
    for (const prose of proseAbove.splice(0)) heading = headingMeantBy(prose, language) ?? heading
    const remedy = remedyFor({ under, hasKeyword, slip, heading })
    if (remedy === undefined) continue
    const message = `${excerpt(text)} is read as description, so it never runs.`
    problems.push({ ...source.placeOfLine(number()), message, remedy })
  }
  return problems
}

/** For a line that has a step's keyword or a slip. Nothing, where it may well be prose. */
function remedyFor(line: {
  under: Description['under']
  hasKeyword: boolean
  slip: Slip | undefined
  heading: string | undefined
}): string | undefined {
  const { under, hasKeyword, slip, heading } = line
  if (under === 'scenario') return slip?.remedy
  if (under === 'examples') return 'Move it above the Examples.'
  const isStep = slip?.hasKeyword === true || (hasKeyword && heading !== undefined)
  if (!isStep) return undefined
  if (heading === undefined) return 'Put it under a Scenario or Background.'
  return `Write the line above its steps as ${excerpt(heading)}.`
}

/** The heading that a line was meant to be, but for its colon, its letter case or a slip. */
function headingMeantBy(text: string, language: string): string | undefined {
  const { scenarioOutline, scenario, background } = dialectOf(language)
  const words = text.split(/[\s:：]+/)
  for (const keyword of [...scenarioOutline, ...scenario, ...background]) {
    const count = keyword.split(' ').length
    const start = words.slice(0, count).join(' ')
    const allowedSlips = keyword.length > 5 ? 2 : 0
    if (nearest(start, [keyword], allowedSlips) !== undefined)
      return `${keyword}: ${words.slice(count).join(' ')}`.trim()
  }
  return undefined
}

/** How to make a step of a line of description. Nothing, where it holds no valid Sumerish step. */
function sumerishStepIn(
  line: string,
  { language, markdown }: FeatureFile,
  examples: readonly Examples[],
): Slip | undefined {
  const text = markdown ? line.replace(BULLET, '') : line
  // Without a hyphen, a look-alike or a placeholder, the line can have no suffix.
  if (!/[-<\u2010-\u2015\u2212]/.test(text)) return undefined
  const withFirstRow = (step: string): string => expand(step, examples)[0]?.text ?? step
  const bullet = markdown ? '* ' : ''
  const keywords = stepKeywords(dialectOf(language))
  for (const keyword of keywords) {
    const word = keyword.trimEnd()
    if (text.slice(0, word.length).toLowerCase() !== word.toLowerCase()) continue
    const rest = text.slice(word.length)
    const step = rest.replace(/^\s*[:：]?\s*/, '')
    const lacksSpaceAfterKeyword = step === rest && word !== keyword
    if (lacksSpaceAfterKeyword) continue
    // After a keyword, a slip that --fix would fix leaves no doubt either.
    if (isValidStep(fixStep(withFirstRow(step), ANY_ROLE, () => true)))
      return { remedy: `Write ${excerpt(bullet + keyword + step)}.`, hasKeyword: word !== '*' }
  }
  if (!isValidStep(withFirstRow(text))) return undefined
  const where = markdown ? ', in a list item' : ''
  return { remedy: `Start it with a step keyword${where}.`, hasKeyword: false }
}
