// Gives each phrase its Sumerish: the phrasebook's where it has any, and otherwise a draft.
import { draftsFor, type Draft } from '../../english/drafter/draft.js'
import type { Problem } from '../../text/problem.js'
import type { Reason } from '../reasons.js'
import type { Phrase } from '../survey/phrases.js'
import type { Survey } from '../survey/survey.js'
import { matchEntries, type Entry } from './phrasebook.js'
import { commonestRoleOfDoer, isProblem, Targets, type Target } from './targets.js'

export interface Translation {
  readonly targets: readonly Target[]
  /** The phrases that stay in English by the phrasebook. */
  readonly left: ReadonlyMap<Phrase, Reason>
  /** The entry of each phrase, drafts included. */
  readonly entries: ReadonlyMap<Phrase, Entry>
  /** The entries that can't be applied. */
  readonly refused: readonly (Problem & { readonly entry: Entry })[]
}

/**
 * Gives each phrase a target, from its entry in the phrasebook. A phrase without an entry gets a
 * draft if `draftsMissing` is set, and is otherwise left in English.
 */
export function translate(
  survey: Survey,
  phrasebook: readonly Entry[],
  draftsMissing: boolean,
): Translation {
  const entries = matchEntries(survey.phrases, phrasebook)
  const claims = new Targets(survey.existing)
  const targets: Target[] = []
  const left = new Map<Phrase, Reason>()
  const refused: (Problem & { entry: Entry })[] = []

  // Of two entries that collide, the edited entry is to blame, so the unedited drafts claim first.
  const unedited: [Phrase, Entry][] = []
  const edited: [Phrase, Entry][] = []
  for (const [phrase, entry] of entries) {
    const isStillDraft = draftsOf(phrase).some(({ sumerish }) => sumerish === entry.sumerish)
    if (isStillDraft) unedited.push([phrase, entry])
    else edited.push([phrase, entry])
  }
  // A doubt was about the draft, which the edit has replaced.
  for (const [, entry] of edited) delete entry.doubt
  for (const [phrase, entry] of [...unedited, ...edited]) {
    if (entry.sumerish === null) {
      left.set(phrase, 'declined')
      continue
    }
    const outcome = claims.claim(phrase, entry.sumerish)
    if (isProblem(outcome)) refused.push({ ...outcome, entry })
    else targets.push(outcome)
  }

  // The commonest phrase is drafted first, and so gets the best wording.
  const missing = survey.phrases
    .filter((phrase) => !entries.has(phrase))
    .sort((a, b) => b.steps.length - a.steps.length)
  for (const phrase of missing) {
    if (!draftsMissing) {
      left.set(phrase, 'undrafted')
      continue
    }
    const { target, doubt } = claimBestDraft(phrase, claims)
    entries.set(phrase, { english: phrase.english, sumerish: target?.sumerish ?? null, doubt })
    if (target) targets.push(target)
    else left.set(phrase, 'declined')
  }
  return { targets, left, entries, refused }
}

/** The drafter's Sumerish wordings for a phrase, the best first. */
function draftsOf(phrase: Phrase): Draft[] {
  const { english, side, steps, types } = phrase
  const role = side === 'check' ? 'Then' : commonestRoleOfDoer(phrase)
  const drafts = draftsFor({
    english,
    types,
    role,
    hasWhen: steps.some(({ step }) => step.role === 'When'),
  })
  return [...drafts]
}

/**
 * Claims the best draft that no other phrase has. If all are taken, it adds `Variant2`, `Variant3`
 * and so on.
 */
function claimBestDraft(
  phrase: Phrase,
  claims: Targets,
): { target: Target | undefined; doubt: string | undefined } {
  const drafts = draftsOf(phrase)
  // Among no other definitions, a claim can fail only for a fault of the draft itself.
  const isValid = ({ sumerish }: Draft): boolean =>
    !isProblem(new Targets([]).claim(phrase, sumerish))
  for (const [index, { sumerish, doubt }] of drafts.entries()) {
    const outcome = claims.claim(phrase, sumerish)
    if (isProblem(outcome)) continue
    const betterDraftWasTaken = drafts.slice(0, index).some(isValid)
    return { target: outcome, doubt: betterDraftWasTaken ? WORDING_TAKEN : doubt }
  }

  const bestValid = drafts.find(isValid)
  if (!bestValid) return { target: undefined, doubt: NO_VALID_DRAFT }
  for (let number = 2; ; number++) {
    const variant = `${bestValid.sumerish} Variant${number}`
    const outcome = claims.claim(phrase, variant)
    if (!isProblem(outcome)) return { target: outcome, doubt: WORDING_TAKEN }
    // Another number helps only where this variant is valid but taken.
    if (!isValid({ sumerish: variant })) return { target: undefined, doubt: NO_VALID_DRAFT }
  }
}

const WORDING_TAKEN = 'Another phrase has the wording that this one would have had.'
const NO_VALID_DRAFT = 'No valid draft could be made.'
