// The verbs of English steps that act. It loads no lexicon, so that the linter can afford it.

const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/))

/** Verbs that are what a user does, and never an outcome. */
export const ACTS = setOf(`
  add assign browse call cancel change choose clear click close confirm connect create delete disable
  disconnect drag dump edit enable enter execute fill follow go hover import insert log login logout
  navigate open pause post press print publish refresh register reload remove rename replace reset
  restart run save scroll search select send set sign sleep start stop store submit subscribe switch
  tap truncate type unsubscribe update upload visit wait write
`)

/** Of anyone but the speaker, these may be an outcome: "Nightly" stops. Or they check: I wait for it. */
const MAY_BE_OUTCOME = setOf(
  'call change close connect disconnect go pause print run send start stop write',
)
const MAY_CHECK = setOf('confirm wait')

const SPEAKER = String.raw`I|we|you|(?:the )?user`
const NAME = String.raw`(?:user )?"\p{Lu}\p{L}+"|(?!The\b|It\b)\p{Lu}\p{Ll}+`
const OPENING = new RegExp(
  String.raw`^(?:(${SPEAKER})|${NAME}) (?:\p{Ll}+ly |(?:try|tries) to )?(\p{Ll}+)\b(?! (?:is|are|has|have)\b)`,
  'u',
)

/** The verb with which someone acts in a sentence, as it is written. Undefined if it tells of no act. */
export function actOfSentence(sentence: string): string | undefined {
  const [opening = '', speaker, verb] = OPENING.exec(sentence) ?? []
  if (verb === undefined) return undefined
  const isBaseForm = /^(?:I|we|you)$/.test(speaker ?? '') || opening.includes(' to ')
  const bases = isBaseForm ? [verb] : [/^(.+)s$/.exec(verb)?.[1], /^(.+)es$/.exec(verb)?.[1]]
  const base = bases.find((form) => form !== undefined && ACTS.has(form))
  if (base === undefined || MAY_CHECK.has(base)) return undefined
  return speaker === undefined && MAY_BE_OUTCOME.has(base) ? undefined : verb
}
