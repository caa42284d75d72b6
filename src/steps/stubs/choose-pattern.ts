import { MAX_PATTERN_LENGTH } from '../../limits.js'
import { addTo } from '../../text/lists.js'
import type { Binder, Matchable } from '../binding/binder.js'
import type { Request, StepUse } from '../binding/step-use.js'
import type { FilePlace } from '../definitions/source-definition.js'
import { familyKey, shapeOf, type Pattern, type Shape } from '../patterns/pattern.js'
import { requiredWords, wordsOf } from '../patterns/word-index.js'
import { missingMember, typeForValue, valuesOf, withParameters } from './stub.js'

/** The place of a definition that is in no file yet. */
export const NOWHERE: FilePlace = { path: '', line: 0, column: 0, endColumn: 0 }

/** Gives each undefined step a family: one that matches it already, or the most general new one. */
export class PatternChooser {
  private readonly textsByWord = new Map<string, string[]>()
  private readonly texts: string[]
  /** Steps that differ only in their values share a key, and so get the same parameter types. */
  private readonly typesByKey = new Map<string, string[]>()

  /** Indexes all the suite's steps by their words, and picks parameter types for the undefined ones. */
  constructor(
    private readonly binder: Binder,
    uses: readonly StepUse[],
    undefinedSteps: readonly Request[],
  ) {
    this.texts = [...new Set(uses.map(({ text }) => text))]
    for (const text of this.texts) {
      for (const word of new Set(wordsOf(text))) addTo(this.textsByWord, word, text)
    }
    for (const { step, head } of undefinedSteps) {
      const shape = shapeOf(step, head)
      const key = keyWithoutValues(shape)
      const typesSoFar = this.typesByKey.get(key)
      // Once any step has a fraction in some place, that parameter stays a {float}.
      const types = valuesOf(shape).map((value, at) =>
        typesSoFar?.[at] === 'float' ? 'float' : typeForValue(value),
      )
      this.typesByKey.set(key, types)
    }
  }

  /**
   * The family for an undefined step: one that matches it already, or else a new one with as many
   * parameters as cause no ambiguity. Undefined, if even a pattern without parameters would be too
   * long or ambiguous.
   */
  familyFor(request: Request): Matchable | undefined {
    const existing = this.binder.matching(request.text)[0]
    if (existing) return existing
    const shape = shapeOf(request.step, request.head)
    const sharedTypes = this.typesByKey.get(keyWithoutValues(shape)) ?? []
    // A value whose type is `undefined` stays written out in the pattern.
    const patternWith = (types: readonly (string | undefined)[]): Pattern =>
      missingMember(withParameters(shape, types), request).pattern
    const widest = patternWith(sharedTypes)
    if (this.isFree(widest)) return this.binder.familyFor(widest, NOWHERE)

    // Start with every value written out, and make each a parameter in turn where that stays free.
    let types: (string | undefined)[] = sharedTypes.map(() => undefined)
    if (!this.isFree(patternWith(types))) return undefined
    for (const [at, value] of valuesOf(shape).entries()) {
      // The type that like steps share may be {float}, where this value's own is {int}.
      const choices = [types.with(at, sharedTypes[at]), types.with(at, typeForValue(value))]
      types = choices.find((choice) => this.isFree(patternWith(choice))) ?? types
    }
    return this.binder.familyFor(patternWith(types), NOWHERE)
  }

  /** Whether the pattern is allowed, and its family would match no step that another definition does. */
  private isFree(pattern: Pattern): boolean {
    if (pattern.text.length > MAX_PATTERN_LENGTH) return false
    const matches = this.binder.matcherOf(pattern)
    // Only the steps that have the pattern's rarest word need to be tried.
    let candidates = this.texts
    for (const word of requiredWords(pattern.shape)) {
      const textsWithWord = this.textsByWord.get(word) ?? []
      if (textsWithWord.length < candidates.length) candidates = textsWithWord
    }
    return !candidates.some((text) => matches(text) && this.binder.matching(text).length > 0)
  }
}

/** A key that is the same for steps that differ only in their numbers and quoted texts. */
function keyWithoutValues(shape: Shape): string {
  const types = valuesOf(shape).map(({ type }) => type)
  return familyKey(withParameters(shape, types))
}
