// Gives each phrase its Sumerish: the phrasebook's where it has any, and otherwise a draft.
import type { Problem } from '../../text/problem.js'
import type { Reason } from '../reasons.js'
import type { Phrase } from '../survey/phrases.js'
import type { Survey } from '../survey/survey.js'
import { buildTarget, isProblem, type Target } from './build-target.js'
import { draftsOf, type DraftedChoice } from './drafts.js'
import { matchEntries, type Entry } from './phrasebook.js'
import { Targets } from './targets.js'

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
    const isStillDraft = [...draftsOf(phrase)].some((draft) => isSameChoice(draft, entry))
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
    const outcome = claims.claim(phrase, { ...entry, sumerish: entry.sumerish })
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
    const claimed = claimBestDraft(phrase, claims)
    const choice = claimed?.draft ?? { sumerish: null, doubt: NO_VALID_DRAFT }
    entries.set(phrase, { english: phrase.english, ...choice })
    if (claimed) targets.push(claimed.target)
    else left.set(phrase, 'declined')
  }
  return { targets, left, entries, refused }
}

function isSameChoice(draft: DraftedChoice, { sumerish, keyword }: Entry): boolean {
  return draft.keyword === keyword && draft.sumerish === sumerish?.replace(/ Variant\d+$/, '')
}

/**
 * Claims the best draft that no other phrase has. If all are taken, it adds `Variant2`, `Variant3`
 * and so on. Undefined if no draft is valid.
 */
function claimBestDraft(
  phrase: Phrase,
  claims: Targets,
): { target: Target; draft: DraftedChoice } | undefined {
  const doubt = [phrase.kind.doubt, WORDING_TAKEN].filter(Boolean).join(' ')
  let best: DraftedChoice | undefined
  for (const draft of draftsOf(phrase)) {
    const target = claims.claim(phrase, draft)
    if (!isProblem(target)) return { target, draft: best ? { ...draft, doubt } : draft }
    best ??= draft
  }

  if (!best) return undefined
  for (let number = 2; ; number++) {
    const draft = { ...best, sumerish: `${best.sumerish} Variant${number}`, doubt }
    const target = claims.claim(phrase, draft)
    if (!isProblem(target)) return { target, draft }
    // Another number helps only where this variant is valid but taken.
    if (isProblem(buildTarget(phrase, draft))) return undefined
  }
}

const WORDING_TAKEN = 'Another phrase has the wording that this one would have had.'
const NO_VALID_DRAFT = 'No valid draft could be made.'
