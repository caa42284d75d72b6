// Recognises a root as an English word: in the glossary, in the lexicon or by its parts.
import { capitalise } from '../../text/capitalise.js'
import { remembering } from '../../text/remember.js'
import { baseOf, isParticiple, simpleVerb, singular, type Verb } from './inflect.js'
import { canBeVerb, usageOf } from './lexicon.js'
import { canBe, isKnown, isMostly, UNKNOWN_WORD, type Usage } from './word-class.js'
import * as lists from './word-lists.js'

/** A root word, and all that it could be. One that isn't known is never inflected. */
export interface Word extends Usage {
  readonly type: 'word'
  /** As it reads inside a sentence. */
  readonly text: string
  readonly verb: Verb | undefined
  /** It is known to be a proper name, and so keeps its capital anywhere. */
  readonly isName?: boolean
  /** It is a plural as it is written. */
  readonly isPlural: boolean
}

/** A team's own words, by the root in lower case. */
export type Glossary = ReadonlyMap<string, string>

/** Makes a glossary of the configured entries. An entry with an empty phrase is left out. */
export function toGlossary(entries: Readonly<Record<string, string>> = {}): Glossary {
  const pairs = Object.entries(entries).map(
    ([root, phrase]) => [root.toLowerCase(), phrase.trim()] as const,
  )
  return new Map(pairs.filter(([, phrase]) => phrase !== ''))
}

const NOUN: Usage = { usual: ['noun'] }
const VERB: Usage = { usual: ['verb'] }
const ADJECTIVE: Usage = { usual: ['adjective'] }
/** As in "log in" and "a login". */
const PHRASAL_VERB: Usage = { usual: ['verb', 'noun'] }

/** What the reading of a root depends on, besides its letters. */
export interface Spelling {
  readonly glossary: Glossary
  /** The step is all in capitals, so they don't mark an acronym. */
  readonly isShouted: boolean
}

/** A root as an English word. The team's glossary comes first, then acronyms, then the lexicon. */
export function readWord(written: string, { glossary, isShouted }: Spelling): Word {
  const lower = written.toLowerCase()
  const phrase = glossary.get(lower)
  if (phrase !== undefined) return readPhrase(phrase)

  const isWrittenAsAcronym = !isShouted && /^[A-Z][A-Z\d]+$/.test(written)
  if (isWrittenAsAcronym) return makeWord(written, NOUN)
  if (lists.ACRONYMS.has(lower)) return makeWord(written.toUpperCase(), NOUN)
  if (lists.NAMES.has(lower) || usageOf(lower).isPlaceName)
    return {
      ...makeWord(isShouted ? capitalise(lower) : capitalise(written), UNKNOWN_WORD),
      isName: true,
    }
  // Each use of a word is an object of its own, since a step may have the same word twice.
  const english = readEnglish(lower)
  if (english) return { ...english }
  return readCompound(written) ?? makeWord(written, UNKNOWN_WORD)
}

function makeWord(text: string, usage: Usage, verb?: Verb): Word {
  return { ...usage, type: 'word', text, verb, isPlural: false }
}

/**
 * Reads a root that is several English words, such as `ShoppingCart` or `due_date`, as a phrase.
 */
function readCompound(written: string): Word | undefined {
  const underscoreOrInnerCapital = /_+|(?<=\p{Ll})(?=\p{Lu})/u
  const pieces = written.split(underscoreOrInnerCapital).map((piece) => piece.toLowerCase())
  if (pieces.length <= 1 || !pieces.every(isEnglish)) return undefined
  return readPhrase(pieces.join(' '))
}

export function isEnglish(text: string): boolean {
  return readEnglish(text) !== undefined
}

/** Recognises a word in lower case, as the lexicon lists it or by its parts. */
const readEnglish = remembering(
  (text): Word | undefined =>
    readPhrasalVerb(text) ??
    readFormInS(text) ??
    readListedWord(text) ??
    readDerivedWord(text) ??
    readClosedCompound(text),
)

/** Recognises a noun that is two everyday words written as one: "leaderboard", "payslip". */
function readClosedCompound(text: string): Word | undefined {
  for (let cut = 3; cut <= text.length - 3; cut++) {
    const last = usageOf(text.slice(cut))
    if (usageOf(text.slice(0, cut)).usual.length === 0 || !last.usual.includes('noun')) continue
    const verb = findVerb(text.slice(cut))
    return makeWord(
      text,
      { ...NOUN, isPerson: last.isPerson },
      verb && { ...verb, prefix: text.slice(0, cut) },
    )
  }
  return undefined
}

/** Recognises a verb and its particle written as one word: "signin" is the verb "sign in". */
function readPhrasalVerb(text: string): Word | undefined {
  for (const particle of lists.PARTICLES) {
    if (!text.endsWith(particle)) continue
    const base = text.slice(0, -particle.length)
    if (lists.PHRASAL_BASES.has(base))
      return makeWord(text, PHRASAL_VERB, { prefix: '', base, particle: ` ${particle}` })
  }
  return undefined
}

/** Recognises a verb's third person, such as "contains", or a noun's plural, such as "items". */
function readFormInS(text: string): Word | undefined {
  const base = singular(text)
  const isWordOfItsOwn = base === text || usageOf(text).usual.length > 0
  if (isWordOfItsOwn) return undefined

  const usage = usageOf(base)
  const isOnlyVerb = isMostly(usage, 'verb') && !usage.usual.includes('noun')
  if (isOnlyVerb) return makeWord(text, VERB, findVerb(base))
  if (!canBe(usage, 'noun')) return undefined
  const noun = makeWord(text, { ...NOUN, isPerson: usage.isPerson }, findVerb(base))
  return { ...noun, isPlural: true }
}

function readListedWord(text: string): Word | undefined {
  const usage = usageOf(text)
  return isKnown(usage) ? makeWord(text, usage, findVerb(text)) : undefined
}

/** Recognises a verb with a prefix, such as "resend", or an adjective made of a verb: "unsent". */
function readDerivedWord(text: string): Word | undefined {
  // With fewer than three letters after it, a prefix is too likely a coincidence.
  const prefix = lists.PREFIXES.find(
    (start) => text.startsWith(start) && text.length > start.length + 2,
  )
  const unprefixed = text.slice(prefix?.length ?? 0)
  if (prefix && canBeVerb(unprefixed))
    return makeWord(text, VERB, { prefix, base: unprefixed, particle: '' })
  const isAdjective = [text, unprefixed].some((form) => isParticiple(form) || baseOf(form, 'ing'))
  return isAdjective ? makeWord(text, ADJECTIVE) : undefined
}

function findVerb(text: string): Verb | undefined {
  return canBeVerb(text) ? simpleVerb(text) : undefined
}

/**
 * Makes one `Word` of a phrase from the glossary or a compound. As a noun it inflects its last
 * word, "stock numbers", and as a verb its first, "sent back".
 */
function readPhrase(text: string): Word {
  const [first = '', ...rest] = text.split(/\s+/)
  const lastText = rest.at(-1) ?? first
  const last = readEnglish(lastText.toLowerCase())
  if (rest.length === 0) return last ? { ...last, text } : makeWord(text, NOUN)

  const verb = canBeVerb(first)
    ? { prefix: '', base: first, particle: ` ${rest.join(' ')}` }
    : undefined
  const readsAsVerb = lists.PARTICLES.has(lastText) || isMostly(usageOf(first), 'verb')
  if (verb && readsAsVerb) return makeWord(text, VERB, verb)

  const asNoun = { ...NOUN, isPerson: last?.isPerson, isUncountable: last?.isUncountable }
  const usage = isDescribingPhrase(first, last) ? ADJECTIVE : asNoun
  return { ...makeWord(text, usage, verb), isPlural: last?.isPlural ?? false }
}

/** Whether a phrase is an adjective, by its first word ("out of stock") or last ("tax exempt"). */
function isDescribingPhrase(first: string, last: Word | undefined): boolean {
  if (lists.LINKS.has(first) || lists.DESCRIBING_OPENERS.has(first)) return true
  return last !== undefined && isMostly(last, 'adjective') && !lists.THINGS.has(last.text)
}

/**
 * Makes one verb of a prefix and a verb, `Re-send`, or of a verb and its particle, `Sign-up`. Any
 * other two words give undefined.
 */
export function joinSplitVerb(first: Word, second: Word): Word | undefined {
  const prefix = lists.PREFIXES.find((known) => known === first.text.toLowerCase())
  if (prefix && second.verb)
    return makeWord(`${prefix}-${second.text}`, VERB, { ...second.verb, prefix: `${prefix}-` })

  const particle = second.text.toLowerCase()
  const isPhrasal = lists.PHRASAL_BASES.has(first.text) && lists.PARTICLES.has(particle)
  if (!first.verb || !isPhrasal) return undefined
  const verb = { ...first.verb, particle: ` ${particle}` }
  return makeWord(`${first.text}-${particle}`, PHRASAL_VERB, verb)
}

/** Whether a verb takes no object, as "fail" and "log in" don't. */
export function isIntransitive({ base, particle, prefix }: Verb): boolean {
  const isPhrasal = lists.PARTICLES.has(particle.trim())
  if (isPhrasal) return lists.INTRANSITIVE_PHRASAL_BASES.has(base)
  const isSimpleVerb = prefix === '' && particle === ''
  return isSimpleVerb && lists.INTRANSITIVE.has(base)
}

/** Whether a verb leaves its subject in a lasting state: after "log in", one "is logged in". */
export function isLasting({ base, particle }: Verb): boolean {
  return particle !== '' && lists.LASTING_PHRASAL_BASES.has(base)
}
