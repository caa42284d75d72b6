// What a step says, in a form that an English step and a Sumerish step can be compared in.
import { DEFAULT_DURATIONS } from '../../grammar/with-window.js'
import { MAX_STEP_LENGTH } from '../../limits.js'
import { headOf, type Role } from '../../parser/step/head.js'
import { parseHeader } from '../../parser/step/header.js'
import { parseTemplate } from '../../parser/step/parse-step.js'
import type { WindowWord } from '../../parser/step/syntax.js'
import { windowWordOf } from '../../parser/step/waits.js'
import { familyKey, shapeOf } from '../../steps/patterns/pattern.js'
import { toPhrase } from '../../translate/phrase.js'
import { toStatement } from '../../translate/statement.js'
import { windowFor } from '../../translate/wait.js'

export interface SaidStep {
  readonly line: number
  readonly keyword: string
  readonly role: Role | null
  readonly text: string
  readonly isEnglish: boolean
  /** Undefined for an English step, and for a step with an error. */
  readonly reading: string | undefined
  readonly isLiteral: boolean
  /** The lines of its table and its doc string. */
  readonly argument: readonly string[]
}

export function inEnglish({ keyword, text, reading, isLiteral }: SaidStep): string {
  return `${keyword} ${reading ?? text}${isLiteral ? ' (literal)' : ''}`
}

/** Equal for steps that may well be the same. Only `haveSameWording` is sure. */
export function looseKeyOf(step: SaidStep): string {
  return [step.role, bareEnglishOf(step), ...step.argument].join('\n')
}

/** A step's English without what a translation changes: quotes, a capital and a last stop. */
function bareEnglishOf({ reading, text }: SaidStep): string {
  const bare = (reading ?? text)
    .replace(/\\?["'`]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/[.:!? ]+$/, '')
    .trim()
  return bare.charAt(0).toLowerCase() + bare.slice(1)
}

export function areSameSteps(before: readonly SaidStep[], after: readonly SaidStep[]): boolean {
  return (
    before.length === after.length &&
    before.every((step, index) => isSameStep(step, after[index] ?? step))
  )
}

export function isSameStep(before: SaidStep, after: SaidStep): boolean {
  const hasSameArgument = before.argument.join('\n') === after.argument.join('\n')
  return before.role === after.role && hasSameArgument && haveSameWording(before, after)
}

/** Whether two steps are the same, or one has only reworded the other. */
export function haveSameWording(before: SaidStep, after: SaidStep): boolean {
  if (before.text === after.text) return true
  if (before.isEnglish && after.isEnglish) return false
  if (before.isEnglish || after.isEnglish) return isTranslation(before, after)
  if (before.reading === undefined || before.reading !== after.reading) return false
  // A team's own English may read alike for steps that wait differently.
  const [old, current] = [before, after].map((step) => {
    const claim = claimInSumerish(step)
    return JSON.stringify([
      claim?.isNegated,
      claim?.window,
      claim?.values.toSorted(),
      claim?.marker,
    ])
  })
  return old === current
}

/** Whether an English step and a Sumerish step say the same, give or take "should" and articles. */
function isTranslation(before: SaidStep, after: SaidStep): boolean {
  if (bareEnglishOf(before) === bareEnglishOf(after)) return true
  return JSON.stringify(claimInEnglish(before)) === JSON.stringify(claimInEnglish(after))
}

/** What a step claims, taken apart. */
export interface Claim {
  /** Equal for steps that differ only in what the other fields hold. */
  readonly subject: string
  readonly isNegated: boolean
  readonly values: readonly string[]
  /** Undefined for a step that looks once. */
  readonly window: { readonly word: WindowWord; readonly milliseconds: number } | undefined
  /** Its tense or kind, and its scope. */
  readonly marker: string
}

/** The claims of two steps, both from their Sumerish if they have it, and else both from their English. */
export function claimsOf(before: SaidStep, after: SaidStep): [Claim, Claim] {
  const [old, current] = [claimInSumerish(before), claimInSumerish(after)]
  return old && current ? [old, current] : [claimInEnglish(before), claimInEnglish(after)]
}

function claimInSumerish({ text, isEnglish }: SaidStep): Claim | undefined {
  if (isEnglish || text.length > MAX_STEP_LENGTH) return undefined
  const step = parseTemplate(text, '<>')
  const head = headOf(step)
  if (!head) return undefined
  const shape = shapeOf(step, head)
  const values = shape.flatMap(({ stem }) => stem.filter(isValue))
  const withoutValues = shape.map((chain) => ({
    ...chain,
    stem: chain.stem.map((segment) =>
      isValue(segment)
        ? { ...segment, type: 'word' as const, text: '_', suffix: undefined }
        : segment,
    ),
  }))
  const word = windowWordOf(step, head)
  return {
    subject: familyKey(withoutValues),
    isNegated: head.negated,
    values: values.map((value) => value.text),
    window:
      head.kind === 'async'
        ? { word, milliseconds: step.header?.window ?? usualTime(word) }
        : undefined,
    marker: `${head.marker} ${step.header?.scope ?? ''}`,
  }
}

function isValue({ type }: { readonly type: string }): boolean {
  return type === 'string' || type === 'number' || type === 'parameter'
}

/** A diff asks about each step many times. */
const englishClaims = new WeakMap<SaidStep, Claim>()

function claimInEnglish(step: SaidStep): Claim {
  const claim = englishClaims.get(step) ?? readEnglishClaim(step)
  englishClaims.set(step, claim)
  return claim
}

function readEnglishClaim({ reading, text, role, isEnglish }: SaidStep): Claim {
  const english = (reading ?? text).slice(0, MAX_STEP_LENGTH)
  // An English "will" is only a manner of speaking, while that of a reading stands for `-will`.
  const words = isEnglish ? english.replace(/\bwill\b/, 'should') : english
  const { gist, clause, isNegated, phrase, wait } = toStatement(toPhrase(words), role ?? 'Then')
  const values = phrase.values.map(({ content }) => content)
  const claim = { subject: gist, isNegated, values, marker: clause.isPast ? 'ed' : 'is' }
  if (!wait) return { ...claim, window: undefined }
  const header = parseHeader(
    `[${windowFor(wait, { saysNo: isNegated, hasNo: isNegated }).text ?? ''}]: `,
  )
  const word = header?.windowWord ?? (isNegated ? 'for' : 'by')
  return { ...claim, window: { word, milliseconds: header?.window ?? usualTime(word) } }
}

function usualTime(word: WindowWord): number {
  return parseHeader(`[${DEFAULT_DURATIONS[word]}]: `)?.window ?? 0
}
