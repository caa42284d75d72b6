// `sumerish explain` as data: a step's parts, its reading and the definitions that would serve it.
import { readingOf, type Reading } from '../english/reader/reading.js'
import type { Glossary } from '../english/words/word.js'
import { ANY_ROLE, checkStep } from '../grammar/check-step.js'
import { isEnglishStep } from '../grammar/english-step.js'
import type { Finding } from '../lint/finding.js'
import type { LintSettings } from '../lint/settings.js'
import { headOf, type Head, type Kind, type Role } from '../parser/step/head.js'
import { SUFFIXES, type Suffix } from '../parser/step/suffixes.js'
import { printChain, type Chain, type Step, type WindowWord } from '../parser/step/syntax.js'
import { waitsOnCheck, windowWordOf } from '../parser/step/waits.js'
import { toRequest } from '../steps/binding/step-use.js'
import type { SuiteDefinitions } from '../steps/binding/suite-definitions.js'
import { shapeOf } from '../steps/patterns/pattern.js'
import { printSignature } from '../steps/stubs/print-stub.js'
import { missingMember, typeForValue, valuesOf, withParameters } from '../steps/stubs/stub.js'
import { Adviser } from '../translate/advice.js'

export interface ExplainedChain {
  readonly text: string
  readonly head: boolean
  readonly root: string
  readonly suffixes: readonly ({ readonly suffix: Suffix } & (typeof SUFFIXES)[Suffix])[]
  readonly values: readonly string[]
}

/** All that can be said of one step. This is the output of `explain --format json`. */
export interface Explanation {
  readonly text: string
  readonly role: Role | null
  readonly kind: Kind | null
  readonly negated: boolean
  readonly scope: string | null
  /** In milliseconds. */
  readonly window: number | null
  /** For a `-will` check: whether it must hold `by` the window's end, or `for` all of it. */
  readonly windowWord: WindowWord | null
  readonly gloss: string | null
  readonly glossLevel: Reading['level'] | null
  /** The definitions that would serve it: one for its role, or else one for each role that it allows. */
  readonly signatures: readonly string[]
  /** For an English step, what `sumerish translate` makes of it. */
  readonly translation: {
    readonly text: string
    readonly role: Role
    readonly doubts: readonly string[]
  } | null
  readonly chains: readonly ExplainedChain[]
  readonly findings: readonly Omit<Finding, 'line' | 'subject' | 'fix'>[]
}

/**
 * All that can be said of one step. With a `suite`, its reading can be in the team's own English.
 */
export function explainStep(
  step: Step,
  role: Role | undefined,
  settings: LintSettings,
  glossary: Glossary,
  suite?: SuiteDefinitions,
): Explanation {
  const head = headOf(step)
  const gloss = readStep(step, role, glossary, suite)
  const english = { text: step.text, role, arguments: [], examples: [] }
  const advice = isEnglishStep(step.text)
    ? new Adviser(suite, glossary).adviseOn(english)
    : undefined
  const { translated } = advice ?? {}
  return {
    text: step.text,
    role: role ?? null,
    kind: head?.kind ?? null,
    negated: head?.negated ?? false,
    scope: step.header?.scope ?? null,
    window: step.header?.window ?? null,
    windowWord: head && waitsOnCheck(head, role) ? windowWordOf(step, head) : null,
    gloss: gloss?.text ?? null,
    glossLevel: gloss?.level ?? null,
    signatures: head && gloss !== undefined ? signaturesOf(step, head, role) : [],
    translation: translated
      ? { text: translated.sumerish, role: translated.role, doubts: translated.doubts }
      : null,
    chains: step.chains.map((chain) => explainChain(chain, head)),
    findings: findingsOf(step, role, settings).map((finding) =>
      advice && finding.rule === 'not-sumerish' ? { ...finding, remedy: advice.remedy } : finding,
    ),
  }
}

/** The step in English. A faulty step has no reading. */
function readStep(
  step: Step,
  role: Role | undefined,
  glossary: Glossary,
  suite: SuiteDefinitions | undefined,
): Reading | undefined {
  // Without a keyword, the step is tried under each.
  const roles = role ? [role] : (['Then', 'When', 'Given'] as const)
  return readingOf(step, {
    glossary,
    role,
    definitionsOf: (text) =>
      roles.flatMap((tried) => suite?.serving({ text, role: tried, arguments: [] }) ?? []),
    matchers: suite?.binder.matchers,
  })
}

/** What the grammar's rules find in the step. A rule that is off has no severity, and is left out. */
function findingsOf(
  step: Step,
  role: Role | undefined,
  settings: LintSettings,
): Explanation['findings'] {
  const problems = checkStep(step, { ...ANY_ROLE, role })
  return problems.flatMap(({ rule, message, remedy, start, end }) => {
    const severity = settings.severities.get(rule.name)
    if (!severity) return []
    return { rule: rule.name, severity, message, remedy, column: start + 1, endColumn: end + 1 }
  })
}

function explainChain(chain: Chain, head: Head | undefined): ExplainedChain {
  return {
    text: printChain(chain),
    head: chain === head?.chain,
    root: chain.segments
      .slice(0, chain.rootLength)
      .map(({ text }) => text)
      .join('-'),
    suffixes: chain.suffixes.map((suffix) => ({ suffix, ...SUFFIXES[suffix] })),
    values: chain.segments
      .filter(({ type }) => type === 'number' || type === 'string')
      .map(({ text }) => text),
  }
}

/** The signature of each definition that would serve the step, with parameters in place of its values. */
export function signaturesOf(step: Step, head: Head, role: Role | undefined): string[] {
  const shape = shapeOf(step, head)
  const parameterTypes = valuesOf(shape).map(typeForValue)
  const patternShape = withParameters(shape, parameterTypes)
  const roles = role ? [role] : rolesToDefine(head)
  const signatures = roles.flatMap((tried) => {
    // A request is what the step asks of a definition under that role.
    const request = toRequest({ text: step.text, role: tried, arguments: [] })
    if (!request) return []
    const definitionNeeded = missingMember(patternShape, request)
    return printSignature(definitionNeeded)
  })
  return [...new Set(signatures)]
}

/**
 * The roles under which a step needs a definition. A doer serves both Given and When, so When is
 * enough.
 */
function rolesToDefine({ roles }: Head): readonly Role[] {
  return roles.includes('When') ? roles.filter((role) => role !== 'Given') : roles
}

/** What each kind of step is for, in words for a newcomer. */
export const KIND_MEANINGS: Readonly<Record<Kind, { name: string; meaning: string }>> = {
  state: { name: 'A state', meaning: 'a Then checks it, and a Given makes it true.' },
  action: { name: 'An action', meaning: 'it does something, and checks nothing.' },
  query: { name: 'A query', meaning: 'it asks for a value, which later steps can check.' },
  async: { name: 'Async', meaning: 'it waits, for as long as its window allows.' },
}

/** What a `-will` check does with each kind of window. */
export const WINDOW_MEANINGS: Readonly<Record<WindowWord, string>> = {
  by: 'It is tried again until it holds, or the window ends.',
  for: 'It must hold at every look, for the whole window.',
}
