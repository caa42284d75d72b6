// Gives each phrase its Sumerish: the phrasebook's where it has any, and otherwise a draft.
import { draftsFor, type Draft } from '../../english/drafter/draft.js'
import type { Problem } from '../../text/problem.js'
import type { Reason } from '../reasons.js'
import type { Phrase } from '../survey/phrases.js'
import type { Survey } from '../survey/survey.js'
import { matchEntries, type Entry } from './phrasebook.js'
import { commonestRoleOfDoer, Targets, type Target } from './targets.js'

export interface Translation {
  readonly targets: readonly Target[]
  /** The phrases that stay in English by the phrasebook. */
  readonly left: ReadonlyMap<Phrase, Reason>
  /** The entry of each phrase, drafts included. */
  readonly entries: ReadonlyMap<Phrase, Entry>
  /** The entries that can't be applied. */
  readonly refused: readonly (Problem & { readonly entry: Entry })[]
}

/** Without `draftsMissing`, a phrase that the phrasebook lacks is left in English. */
export function translate(
  survey: Survey,
  written: readonly Entry[],
  draftsMissing: boolean,
): Translation {
  const entries = matchEntries(survey.phrases, written)
  const places = new Targets(survey.existing)
  const targets: Target[] = []
  const left = new Map<Phrase, Reason>()
  const refused: (Problem & { entry: Entry })[] = []
  // Of two entries that collide, the edited entry is to blame, so the drafts claim their places first.
  const isDraft = (phrase: Phrase, { sumerish }: Entry): boolean =>
    draftsOf(phrase).some((draft) => draft.sumerish === sumerish)
  const edited = new Set(
    [...entries].filter(([phrase, entry]) => !isDraft(phrase, entry)).map(([phrase]) => phrase),
  )
  const editedLast = [...entries].sort(([a], [b]) => Number(edited.has(a)) - Number(edited.has(b)))
  for (const [phrase, entry] of editedLast) {
    const target = entry.sumerish === null ? undefined : places.claim(phrase, entry.sumerish)
    if (!target) left.set(phrase, 'declined')
    else if ('message' in target) refused.push({ ...target, entry })
    else targets.push(target)
    if (edited.has(phrase)) delete entry.doubt
  }
  // The commonest phrase gets the best wording.
  const missing = survey.phrases
    .filter((phrase) => !entries.has(phrase))
    .sort((a, b) => b.steps.length - a.steps.length)
  for (const phrase of missing) {
    if (!draftsMissing) {
      left.set(phrase, 'undrafted')
      continue
    }
    const { target, doubt } = firstFreeDraft(phrase, places)
    entries.set(phrase, { english: phrase.english, sumerish: target?.sumerish ?? null, doubt })
    if (target) targets.push(target)
    else left.set(phrase, 'declined')
  }
  return { targets, left, entries, refused }
}

function draftsOf(phrase: Phrase): Draft[] {
  const { english, side, steps, types } = phrase
  const role = side === 'check' ? 'Then' : commonestRoleOfDoer(phrase)
  return draftsFor({
    english,
    types,
    role,
    hasWhen: steps.some(({ step }) => step.role === 'When'),
  })
}

/** Claims the best draft that no other phrase has. If all are taken, it adds `Variant2`, `Variant3` and so on. */
function firstFreeDraft(
  phrase: Phrase,
  places: Targets,
): { target: Target | undefined; doubt: string | undefined } {
  const drafts = draftsOf(phrase)
  // Among no other definitions, a claim can fail only for a fault of the draft itself.
  const isValid = ({ sumerish }: Draft): boolean =>
    !('message' in new Targets([]).claim(phrase, sumerish))
  for (const [index, { sumerish, doubt }] of drafts.entries()) {
    const target = places.claim(phrase, sumerish)
    if ('message' in target) continue
    const betterDraftWasTaken = drafts.slice(0, index).some(isValid)
    return { target, doubt: betterDraftWasTaken ? TAKEN : doubt }
  }
  const base = drafts.find(isValid)
  for (let number = 2; base; number++) {
    const variant = `${base.sumerish} Variant${number}`
    const target = places.claim(phrase, variant)
    if (!('message' in target)) return { target, doubt: TAKEN }
    // Another number helps only where this variant is valid but taken.
    if (!isValid({ sumerish: variant })) break
  }
  return { target: undefined, doubt: 'No valid draft could be made.' }
}

const TAKEN = 'Another phrase has the wording that this one would have had.'
