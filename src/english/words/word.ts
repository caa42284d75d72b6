// Recognises a root as an English word: in the glossary, in the lexicon or by its parts.
import { baseOf, isParticiple, singular, type Verb } from './inflect.js'
import { canBeVerb, usageOf } from './lexicon.js'
import { canBe, isKnown, isMostly, UNKNOWN_WORD, type Usage } from './word-class.js'
import * as lists from './word-lists.js'

/** A root word, and all that it could be. One that isn't known is never inflected. */
export interface Word extends Usage {
  readonly type: 'word'
  /** As it reads inside a sentence. */
  readonly text: string
  readonly verb: Verb | undefined
  /** It is a plural as it is written. */
  readonly isPlural: boolean
}

/** A team's own words, by the root in lower case. */
export type Glossary = ReadonlyMap<string, string>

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

/** `shouted` is for a step all in capitals, where they don't mark an acronym. */
export function readWord(written: string, glossary: Glossary, shouted: boolean): Word {
  const phrase = glossary.get(written.toLowerCase())
  if (phrase !== undefined) return readPhrase(phrase)
  if (!shouted && /^[A-Z][A-Z\d]+$/.test(written)) return word(written, NOUN)
  const lower = written.toLowerCase()
  if (lists.ACRONYMS.has(lower)) return word(written.toUpperCase(), NOUN)
  const known = readEnglish(lower)
  if (known) return known
  // As in ShoppingCart or due_date.
  const pieces = written.split(/_+|(?<=\p{Ll})(?=\p{Lu})/u).map((piece) => piece.toLowerCase())
  return pieces.length > 1 && pieces.every(readEnglish)
    ? readPhrase(pieces.join(' '))
    : word(written, UNKNOWN_WORD)
}

function word(text: string, usage: Usage, verb?: Verb, isPlural = false): Word {
  return { ...usage, type: 'word', text, verb, isPlural }
}

function readEnglish(text: string): Word | undefined {
  const particle = [...lists.PARTICLES].find(
    (one) => text.endsWith(one) && lists.PHRASAL_BASES.has(text.slice(0, -one.length)),
  )
  if (particle)
    return word(text, PHRASAL_VERB, {
      prefix: '',
      base: text.slice(0, -particle.length),
      particle: ` ${particle}`,
    })

  const usage = usageOf(text)
  const one = singular(text)
  const ofOne = one === text || usage.usual.length > 0 ? UNKNOWN_WORD : usageOf(one)
  if (isMostly(ofOne, 'verb') && !ofOne.usual.includes('noun')) return word(text, VERB, verbOf(one))
  if (canBe(ofOne, 'noun'))
    return word(text, { ...NOUN, isPerson: ofOne.isPerson }, verbOf(one), true)
  if (isKnown(usage)) return word(text, usage, verbOf(text))

  const prefix = lists.PREFIXES.find(
    (start) => text.startsWith(start) && text.length > start.length + 2,
  )
  const rest = text.slice(prefix?.length)
  if (prefix && canBeVerb(rest)) return word(text, VERB, { prefix, base: rest, particle: '' })
  const isAdjective = [text, rest].some((form) => isParticiple(form) || baseOf(form, 'ing'))
  return isAdjective ? word(text, ADJECTIVE) : undefined
}

export function isEnglish(text: string): boolean {
  return readEnglish(text) !== undefined
}

function verbOf(text: string): Verb | undefined {
  return canBeVerb(text) ? { prefix: '', base: text, particle: '' } : undefined
}

/** A phrase inflects its last word as a noun and its first as a verb. */
function readPhrase(text: string): Word {
  const [first = '', ...rest] = text.split(/\s+/)
  const last = readEnglish((rest.at(-1) ?? first).toLowerCase())
  if (rest.length === 0) return last ? { ...last, text } : word(text, NOUN)
  const verb = canBeVerb(first)
    ? { prefix: '', base: first, particle: ` ${rest.join(' ')}` }
    : undefined
  if (verb && (lists.PARTICLES.has(rest.at(-1) ?? '') || isMostly(usageOf(first), 'verb')))
    return word(text, VERB, verb)
  const isAdjective =
    lists.LINKS.has(first) ||
    /^(?:in|on|at|out|not)$/.test(first) ||
    (last && isMostly(last, 'adjective') && !lists.THINGS.has(last.text))
  return word(
    text,
    isAdjective
      ? ADJECTIVE
      : { ...NOUN, isPerson: last?.isPerson, isUncountable: last?.isUncountable },
    verb,
    last?.isPlural,
  )
}

/** Joins what a writer split: `Re-send`, `Sign-up`. */
export function joined(first: Word, second: Word): Word | undefined {
  const prefix = lists.PREFIXES.find((one) => one === first.text.toLowerCase())
  if (prefix && second.verb)
    return word(`${prefix}-${second.text}`, VERB, { ...second.verb, prefix: `${prefix}-` })
  const particle = second.text.toLowerCase()
  if (!first.verb || !lists.PARTICLES.has(particle) || !lists.PHRASAL_BASES.has(first.text))
    return undefined
  return word(`${first.text}-${particle}`, PHRASAL_VERB, {
    ...first.verb,
    particle: ` ${particle}`,
  })
}

export function isIntransitive({ base, particle, prefix }: Verb): boolean {
  if (lists.PARTICLES.has(particle.trim())) return lists.INTRANSITIVE_PHRASAL_BASES.has(base)
  return prefix === '' && particle === '' && lists.INTRANSITIVE.has(base)
}

export function isLasting({ base, particle }: Verb): boolean {
  return particle !== '' && lists.LASTING_PHRASAL_BASES.has(base)
}
