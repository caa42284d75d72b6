// The rules on whether a scenario checks anything, and on English steps under the wrong keyword.
import { actOfSentence } from '../../../english/words/acts.js'
import { MAX_STEP_LENGTH } from '../../../limits.js'
import type { Block, FeatureStep } from '../../../parser/gherkin/feature.js'
import { headOf, type Head } from '../../../parser/step/head.js'
import { parseTemplate } from '../../../parser/step/parse-step.js'
import type { Problem } from '../../../text/problem.js'
import type { ScenarioContext, ScenarioRule } from '../../rule.js'
import { atHeading, atStep, scenariosOf } from './sections.js'

/** What makes an English step sound like a check, as in "it should be open" or "I see the cart". */
const ENGLISH_CHECK =
  /\b(?:should|must|expects?|asserts?|verif(?:y|ies))\b|^I (?:can |do not |don't )?see\b/i
/** The "should" of "I choose that it should be public" is only a part of what is done. */
const MAIN_SHOULD = /^(?:(?!\b(?:that|which|who|where|whether|if|how)\b).)*\bshould(?:n['’]t)?\b/i
/** As in "I pay I should get a receipt". */
const ACT_AND_CHECK =
  /^(?:I|we|you) (?:(?!\b(?:that|which|who|where|whether|if|how|should)\b).)+ (?:I|we|you|it|and) should\b/i

export const noCheck: ScenarioRule<'no-check'> = {
  name: 'no-check',
  severity: 'error',
  offByDefault: true,
  summary: 'A scenario without a Then.',
  details:
    'A `*` step without a role counts as a Then, unless it has `-do` or `-q`. Where a check stands under another keyword, `keyword-role` or `english-keyword` reports that instead.',
  example: { wrong: 'When Cart-clear-do', right: 'When Cart-clear-do\nThen Cart-empty-is' },
  checkScenarios: (feature, context) =>
    scenariosOf(feature)
      .filter(({ steps }) => steps.length > 0 && !steps.some(mayBeThen))
      .filter((scenario) => !isReportedAsMisplaced(misplacedCheckIn(scenario, context), context))
      .map((scenario) =>
        atHeading(feature, scenario, {
          message: 'This scenario has no Then.',
          remedy: 'Add a Then that says what should be true, or put Then before a step that does.',
        }),
      ),
}

export const englishKeyword: ScenarioRule<'english-keyword'> = {
  name: 'english-keyword',
  severity: 'warning',
  offByDefault: true,
  summary: 'In English steps, an action under Then, or "should" under When.',
  details:
    'An action is a verb such as click, create or log in, of "I", "the user" or a name. In a scenario without a Then, "I see" and "must" count as checks too.',
  checkScenarios: (feature, context) =>
    feature.blocks.flatMap((block) => {
      const misplaced = 'examples' in block.node ? misplacedCheckIn(block, context) : undefined
      return block.steps.flatMap((step) => {
        const problem = problemWithKeyword(step, step === misplaced)
        return problem && context.isEnglish(step) ? atStep(feature, step, problem) : []
      })
    }),
}

function problemWithKeyword(
  { node, role }: FeatureStep,
  isOnlyCheck: boolean,
): Problem | undefined {
  const keyword = node.keyword.trim()
  if (role === 'When' && ACT_AND_CHECK.test(outsideQuotes(node.text)))
    return {
      message: 'This step both acts and checks.',
      remedy: 'Split it into a When and a Then.',
    }
  if (isOnlyCheck || (role === 'When' && MAIN_SHOULD.test(outsideQuotes(node.text))))
    return {
      message: `This step checks something, but its '${keyword}' doesn't make it a Then.`,
      remedy: 'Change its keyword to Then.',
    }
  const act = role === 'Then' ? actOfSentence(node.text) : undefined
  if (act === undefined || ENGLISH_CHECK.test(outsideQuotes(node.text))) return undefined
  return {
    message: `'${act}' is an action, but its '${keyword}' makes this step a Then.`,
    remedy: 'Change its keyword to When.',
  }
}

function outsideQuotes(text: string): string {
  return text.replace(/"[^"]*"/g, '""')
}

function headOfStep({ node: { text } }: FeatureStep): Head | undefined {
  return text.length > MAX_STEP_LENGTH ? undefined : headOf(parseTemplate(text, '<>'))
}

/** Whether a step is a Then. A step without a role counts, unless `-do` or `-q` shows that it is no check. */
function mayBeThen(step: FeatureStep): boolean {
  if (step.role) return step.role === 'Then'
  const suffixes = headOfStep(step)?.chain.suffixes ?? []
  return !suffixes.includes('do') && !suffixes.includes('q')
}

/** In a scenario without a Then, the step that checks all the same, such as `When Door-open-is`. */
function misplacedCheckIn(
  { steps }: Block,
  { isEnglish }: ScenarioContext,
): FeatureStep | undefined {
  if (steps.some(mayBeThen)) return undefined
  return steps.find((step, index) => {
    if (!isEnglish(step)) return step.role === 'When' && headOfStep(step)?.marker === 'is'
    // An earlier Given may use the same words to set the scene, as in "Given users must log in".
    const isLate = step.role === 'When' || index === steps.length - 1
    const text = outsideQuotes(step.node.text)
    if (isLate) return ENGLISH_CHECK.test(text)
    return steps.every(({ role }) => role !== 'When') && MAIN_SHOULD.test(text)
  })
}

/** One cause has one finding, but it must have one. */
function isReportedAsMisplaced(
  step: FeatureStep | undefined,
  { settings, isEnglish }: ScenarioContext,
): boolean {
  return (
    step !== undefined &&
    settings.severities.has(isEnglish(step) ? 'english-keyword' : 'keyword-role')
  )
}
