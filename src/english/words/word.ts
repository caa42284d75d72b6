import { baseOf, isParticiple, singular, type Verb } from './inflect.js'
import { canBeVerb, classesOf } from './lexicon.js'
import * as lists from './word-lists.js'

/** A root word, and all that it could be. */
export interface Word {
  readonly type: 'word'
  /** As it reads inside a sentence. */
  readonly text: string
  /** The letters of `classesOf`. Empty for a word that isn't known, which is never inflected. */
  readonly classes: string
  readonly verb: Verb | undefined
  /** It is a plural as it is written. */
  readonly isPlural: boolean
}

/** A team's own words, by the root in lower case. */
export type Glossary = ReadonlyMap<string, string>

/** `shouted` is for a step all in capitals, where they don't mark an acronym. */
export function readWord(written: string, glossary: Glossary, shouted: boolean): Word {
  const phrase = glossary.get(written.toLowerCase())
  if (phrase !== undefined) return readPhrase(phrase)
  if (!shouted && /^[A-Z][A-Z\d]+$/.test(written)) return word(written, 'N')
  const known = readEnglish(written.toLowerCase())
  if (known) return known
  // As in ShoppingCart or due_date.
  const pieces = written.split(/_+|(?<=\p{Ll})(?=\p{Lu})/u).map((piece) => piece.toLowerCase())
  return pieces.length > 1 && pieces.every(readEnglish)
    ? readPhrase(pieces.join(' '))
    : word(written, '')
}

function word(text: string, classes: string, verb?: Verb, isPlural = false): Word {
  return { type: 'word', text, classes, verb, isPlural }
}

function readEnglish(text: string): Word | undefined {
  const particle = [...lists.PARTICLES].find(
    (one) => text.endsWith(one) && lists.PHRASAL_BASES.has(text.slice(0, -one.length)),
  )
  if (particle)
    return word(text, 'VN', {
      prefix: '',
      base: text.slice(0, -particle.length),
      particle: ` ${particle}`,
    })

  const classes = classesOf(text)
  const one = singular(text)
  const ofOne = one === text || /^[A-Z]/.test(classes) ? '' : classesOf(one)
  if (ofOne.startsWith('V') && !/N/.test(ofOne)) return word(text, 'V', verbOf(one))
  if (/n/i.test(ofOne)) return word(text, `N${ofOne.replace(/[^p]/g, '')}`, verbOf(one), true)
  if (classes !== '') return word(text, classes, verbOf(text))

  const prefix = lists.PREFIXES.find(
    (start) => text.startsWith(start) && text.length > start.length + 2,
  )
  const rest = text.slice(prefix?.length)
  if (prefix && canBeVerb(rest)) return word(text, 'V', { prefix, base: rest, particle: '' })
  const isAdjective = [text, rest].some((form) => isParticiple(form) || baseOf(form, 'ing'))
  return isAdjective ? word(text, 'A') : undefined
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
  if (rest.length === 0) return last ? { ...last, text } : word(text, 'N')
  const verb = canBeVerb(first)
    ? { prefix: '', base: first, particle: ` ${rest.join(' ')}` }
    : undefined
  if (verb && (lists.PARTICLES.has(rest.at(-1) ?? '') || classesOf(first).startsWith('V')))
    return word(text, 'V', verb)
  const isAdjective =
    lists.LINKS.has(first) ||
    /^(?:in|on|at|out|not)$/.test(first) ||
    (last?.classes.startsWith('A') && !lists.THINGS.has(last.text))
  return word(
    text,
    isAdjective ? 'A' : `N${last?.classes.replace(/[^pu]/g, '') ?? ''}`,
    verb,
    last?.isPlural,
  )
}

/** Joins what a writer split: `Re-send`, `Sign-up`. */
export function joined(first: Word, second: Word): Word | undefined {
  const prefix = lists.PREFIXES.find((one) => one === first.text.toLowerCase())
  if (prefix && second.verb)
    return word(`${prefix}-${second.text}`, 'V', { ...second.verb, prefix: `${prefix}-` })
  const particle = second.text.toLowerCase()
  if (!first.verb || !lists.PARTICLES.has(particle) || !lists.PHRASAL_BASES.has(first.text))
    return undefined
  return word(`${first.text}-${particle}`, 'VN', { ...first.verb, particle: ` ${particle}` })
}

export function isIntransitive({ base, particle, prefix }: Verb): boolean {
  if (lists.PARTICLES.has(particle.trim())) return lists.INTRANSITIVE_PHRASAL_BASES.has(base)
  return prefix === '' && particle === '' && lists.INTRANSITIVE.has(base)
}

export function isLasting({ base, particle }: Verb): boolean {
  return particle !== '' && lists.LASTING_PHRASAL_BASES.has(base)
}
