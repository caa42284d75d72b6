// Puts a step's whole English sentence together.
import type { Head } from '../../parser/step/head.js'
import { SUFFIXES } from '../../parser/step/suffixes.js'
import type { Step } from '../../parser/step/syntax.js'
import { capitalise } from '../../text/capitalise.js'
import { inContext } from '../context.js'
import type { Glossary } from '../words/word.js'
import { actionOf, queryOf } from './action.js'
import { conjugate, words, type Tense } from './clause.js'
import { partsOf } from './parts.js'
import { stateOf } from './state.js'

export type { Glossary }

export function toGlossary(entries: Readonly<Record<string, string>> = {}): Glossary {
  const pairs = Object.entries(entries).map(
    ([root, phrase]) => [root.toLowerCase(), phrase.trim()] as const,
  )
  return new Map(pairs.filter(([, phrase]) => phrase !== ''))
}

const TENSES = ['will', 'is', 'ed'] as const satisfies readonly Tense[]

/** A valid step in English. It keeps every root, value, negation and tense, and adds none. */
export function sentenceFor(step: Step, head: Head, glossary: Glossary): string {
  const parts = partsOf(step, head, glossary)
  const { negated, kind, chain } = head
  const [acts, asks] = [chain.suffixes.includes('do'), kind === 'query']
  const [tense = kind === 'state' ? 'is' : undefined, ...otherTenses] = TENSES.filter((one) =>
    chain.suffixes.includes(one),
  )
  let polite = step.chains.some(({ suffixes }) => suffixes.includes('pl'))
  let text: string
  if (tense) text = conjugate(stateOf(parts, { tense, negated, acts }), tense, negated, asks)
  else if (asks) ({ text, polite } = queryOf(parts, negated, polite, acts))
  else [text, polite] = [actionOf(parts, negated, polite), false]

  const notes = otherTenses.map((one) => `(also ${SUFFIXES[one].meaning})`)
  const sentence = [words(text, ...parts.trailing, ...notes), ...(polite ? ['please'] : [])].join(
    ', ',
  )
  return capitalise(inContext(sentence, step, head, true)) + (asks ? '?' : '.')
}
