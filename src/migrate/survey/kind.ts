// Whether an English definition checks or acts. English keywords are loose, so several clues are weighed.
import { roleOfKeywordType } from '../../parser/gherkin/roles.js'
import type { Role } from '../../parser/step/head.js'
import type { Side } from '../../steps/patterns/signature.js'
import { isAct, isDeed, isObservation, saysShould } from '../../translate/role.js'
import type { Statement } from '../../translate/statement.js'
import type { EnglishDefinition } from './dry-run.js'
import type { SuiteStep } from './suite-steps.js'

export interface Kind {
  readonly side: Side
  /** Set where the clues disagree. */
  readonly doubt: string | undefined
}

interface Clue {
  readonly side: Side
  readonly weight: number
  /** As part of a sentence. */
  readonly text: string
}

/** `keyword` is the definition's own, unless that tells nothing. */
export function judgeKind(
  statement: Statement,
  keyword: Role | undefined,
  steps: readonly SuiteStep[],
): Kind {
  const clues = [
    clueInWording(statement, keyword),
    clueInKeyword(keyword),
    clueInSteps(steps),
  ].filter((clue) => clue !== undefined)
  const weightFor = (side: Side): number =>
    clues.reduce((sum, clue) => sum + (clue.side === side ? clue.weight : 0), 0)
  const lead = weightFor('check') - weightFor('doer')
  const isCheck = lead === 0 ? standUnderThen(steps) : lead > 0
  const side = isCheck ? 'check' : 'doer'

  const against = clues.find((clue) => clue.side !== side)
  if (!against) return { side, doubt: undefined }
  const doubt = isCheck
    ? `It is taken for a check, though ${against.text}. If it acts, write -do.`
    : `It is not taken for a check, though ${against.text}. If it checks, write -is and "keyword": "Then".`
  return { side, doubt }
}

function clueInWording(statement: Statement, keyword: Role | undefined): Clue | undefined {
  const { subject, verb } = statement.clause
  if (isObservation(statement)) return { side: 'check', weight: 5, text: 'it says what is seen' }
  // A Given may well arrange what should be: "the server should answer with 500".
  const weight = keyword === 'Given' ? 3 : 5
  if (saysShould(statement)) return { side: 'check', weight, text: 'it says what should be' }
  const text = `"${verb}" sounds like an action`
  if (isAct(statement)) return { side: 'doer', weight: 5, text }
  // "The job starts" is as likely an outcome as an event.
  const isOwnDeed = isDeed(statement) && subject.length === 0
  return isOwnDeed ? { side: 'doer', weight: 1, text } : undefined
}

function clueInKeyword(keyword: Role | undefined): Clue | undefined {
  if (keyword === undefined) return undefined
  const side = keyword === 'Then' ? 'check' : 'doer'
  return { side, weight: 2, text: `it is defined with ${keyword}` }
}

/** A keyword that somebody wrote counts for more than what an `And` inherits. */
function clueInSteps(steps: readonly SuiteStep[]): Clue | undefined {
  const withRoles = steps.filter(({ role }) => role)
  if (withRoles.length === 0) return undefined
  const isUnderThen = standUnderThen(withRoles)
  const agreeing = withRoles.filter(({ role }) => (role === 'Then') === isUnderThen)
  const written = agreeing.filter(({ node }) => roleOfKeywordType(node.keywordType) !== undefined)
  return {
    side: isUnderThen ? 'check' : 'doer',
    weight: written.length > 0 ? 2 : 1,
    text: `most of its steps stand under ${isUnderThen ? 'Then' : 'Given or When'}`,
  }
}

/**
 * Whether most of the steps stand under Then. Where no step has a role, as with `*`, a word such as
 * "should" counts as Then.
 */
export function standUnderThen(steps: readonly SuiteStep[]): boolean {
  const withRoles = steps.filter(({ role }) => role)
  const counted = withRoles.length > 0 ? withRoles : steps
  const isThen = ({ role, node }: SuiteStep): boolean =>
    role ? role === 'Then' : /\b(?:should|must|expect)\b/i.test(node.text)
  return counted.filter(isThen).length > counted.length / 2
}

/** With fewer definitions, one keyword for all may be chance. */
const MIN_FOR_HABIT = 8

/** Whether a suite defines all its steps with one keyword, which then says nothing of any. */
export function shareOneKeyword(definitions: readonly EnglishDefinition[]): boolean {
  const keywords = new Set(definitions.map(({ keyword }) => keyword))
  return keywords.size === 1 && definitions.length >= MIN_FOR_HABIT
}
