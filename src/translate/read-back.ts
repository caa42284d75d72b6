// Reads a draft back into English, and says where that differs from the English that it came from.
import type { EnglishClause } from '../english/drafter/clause.js'
import { isValue, type Token } from '../english/drafter/tokens.js'
import { withoutIdleNo } from '../english/words/negation.js'
import { HOLDINGS, wordSet } from '../english/words/word-lists.js'
import type { Glossary } from '../english/words/word.js'
import type { Role } from '../parser/step/head.js'
import { excerpt } from '../text/excerpt.js'
import { lemmasMissing, lemmasOf } from './lemmas.js'
import type { Statement } from './statement.js'
import { wordingOfReading, type Wording } from './wording.js'

/** Words that a draft may gain or lose, since a suffix or another word says the same. */
const INTERCHANGEABLE = wordSet(`
  able allow anymore anyone permit anything nobody nothing one call check confirm display ensure exist expect go list locate make name navigate notice
  observe see self show sure validate verify visible you your yourself
`)

/** With one of these, a negation could be about the whole sentence or about a part. */
const MUDDLES_NEGATION = /\b(?:all|both|each|every|only|and)\b/i

/** A pattern, and the English that it is meant to say. */
type Said = Pick<Wording, 'pattern' | 'statement'>

/** Why a step that denies this statement needs a closer look, if it does. */
export function doubtOnNegation({ phrase }: Statement): string | undefined {
  const muddle = MUDDLES_NEGATION.exec(phrase.words)?.[0]
  return muddle === undefined
    ? undefined
    : `Its '-no' denies the whole of it, with the "${muddle}".`
}

/** Why a draft needs a closer look, if it comes back as something else. */
export function doubtOnReadingBack(
  draft: Said,
  role: Role,
  glossary: Glossary,
): string | undefined {
  const reading = wordingOfReading(draft.pattern, role, glossary)
  // The reader gives up on many a good step, so that alone is no reason for doubt.
  if (!reading) return undefined
  const isSame = hasSameWords(draft, reading) && hasSameParts(draft, reading)
  return isSame
    ? undefined
    : `Its pattern reads back as ${excerpt(reading.statement.phrase.words)}.`
}

function hasSameWords(draft: Said, reading: Wording): boolean {
  // A reading puts `ShoppingCart` into lower case, and takes quoted text for a value.
  const lemmasIn = ({ statement }: Said): Set<string> =>
    lemmasOf(withoutIdleNo(statement.phrase.words.replace(/"[^"]*"/g, '')).toLowerCase())
  const written = lemmasIn(draft)
  const read = lemmasIn(reading)
  const differences = [...lemmasMissing(written, read), ...lemmasMissing(read, written)]
  return differences.every((lemma) => INTERCHANGEABLE.has(lemma))
}

/** Whether the same one does the same thing in both, as far as both have a verb. */
function hasSameParts(draft: Said, reading: Wording): boolean {
  const written = draft.statement.clause
  const read = reading.statement.clause
  if (draft.statement.gist === reading.statement.gist) return true
  if (!hasVerb(written) || INTERCHANGEABLE.has(written.verb)) return true
  // "Is cancelled" may come back as a state with that participle, but no other verb may take over.
  if (!hasVerb(read)) return written.form === 'passive' || hasSameOrder(draft, reading)
  if (written.verb !== read.verb) return false
  // Read without its table or doc string, "the file contains" comes back as "the file is contained".
  if (written.rest.length === 0 && HOLDINGS.has(written.verb)) return true
  const [writtenDoer, readDoer] = [written, read].map(doerOf)
  return writtenDoer === readDoer || (written.form === 'active' && writtenDoer === 'I' && !readDoer)
}

function hasSameOrder(draft: Said, reading: Wording): boolean {
  const [written, read] = [draft, reading].map(({ statement }) =>
    [...lemmasOf(statement.phrase.words)].join(),
  )
  return written === read
}

function hasVerb({ form }: EnglishClause): boolean {
  return form === 'active' || form === 'passive'
}

/** Who does the deed, as a text that can be compared. Undefined in the passive. */
function doerOf({ form, subject }: EnglishClause): string | undefined {
  if (form === 'passive') return undefined
  if (subject.length === 0) return 'I'
  const words = subject.map((token: Token) => (isValue(token) ? 'value' : token.word))
  return [...lemmasOf(words.join(' '))].sort().join(' ')
}
