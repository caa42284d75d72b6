// Puts a step's whole English sentence together.
import type { Head } from '../../parser/step/head.js'
import { SUFFIXES } from '../../parser/step/suffixes.js'
import type { Header, Step } from '../../parser/step/syntax.js'
import { capitalise } from '../../text/capitalise.js'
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
  const sentence = [
    ...contextOf(step.header, negated),
    words(text, ...parts.trailing, ...notes),
    ...(polite ? ['please'] : []),
  ].join(', ')
  return capitalise(sentence) + (asks ? '?' : '.')
}

/** A negation must hold for the whole window, and not just at some time within it. */
function contextOf(header: Header | undefined, negated: boolean): string[] {
  const { scope, window } = header ?? {}
  return [
    ...(scope === undefined ? [] : [`in ${scope}`]),
    ...(window === undefined ? [] : [`${negated ? 'for' : 'within'} ${durationOf(header)}`]),
  ]
}

const UNITS: Readonly<Record<string, string>> = { ms: 'millisecond', s: 'second', m: 'minute' }

/** In the unit that it was written in. */
function durationOf(header: Header | undefined): string {
  const text = header?.parts.find(({ milliseconds }) => milliseconds !== undefined)?.text ?? ''
  const [, amount = '', unit = ''] = /^([\d.]+)(.*)/.exec(text.toLowerCase()) ?? []
  return `${amount} ${UNITS[unit] ?? ''}${amount === '1' ? '' : 's'}`
}
