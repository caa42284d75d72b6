import { MAX_PATTERN_LENGTH } from '../../limits.js'
import { parseHeader } from '../../parser/step/header.js'
import { FILLERS } from '../../parser/step/loose-words.js'
import { withoutQuotedValues } from '../../parser/step/quotes.js'
import { SUFFIX_NAMES } from '../../parser/step/suffixes.js'
import { addTo } from '../../text/lists.js'
import type { Binder, Matchable } from '../binding/binder.js'
import type { Request, StepUse } from '../binding/step-use.js'
import type { FilePlace } from '../definitions/source-definition.js'
import { familyKey, shapeOf, type Pattern, type Shape } from '../patterns/pattern.js'
import { wordsOf } from '../patterns/word-index.js'
import { missingMember, typeForValue, valuesOf, withParameters } from './stub.js'

/** The place of a definition that is in no file yet. */
export const NOWHERE: FilePlace = { path: '', line: 0, column: 0, endColumn: 0 }

/** Gives each undefined step a family: one that matches it already, or the most general new one. */
export class PatternChooser {
  /** The suite's steps by their roots. A new pattern can match only those with its own roots. */
  private readonly textsByRoots = new Map<string, string[]>()
  /** The definition that there is for each step, before any family has been added. */
  private readonly definedByText = new Map<string, Matchable>()
  private readonly addedByRoots = new Map<string, Matchable[]>()
  /** The families that have a parameter for every value, and so surely match each step of their key. */
  private readonly widestByKey = new Map<string, Matchable>()
  /** Steps that differ only in their values share a key, and so get the same parameter types. */
  private readonly typesByKey = new Map<string, string[]>()

  /** Indexes all the suite's steps, and picks parameter types for the undefined ones. */
  constructor(
    private readonly binder: Binder,
    uses: readonly StepUse[],
    undefinedSteps: readonly Request[],
  ) {
    for (const text of new Set(uses.map((use) => use.text))) {
      addTo(this.textsByRoots, rootsOf(text), text)
      const [defined] = binder.matching(text)
      if (defined) this.definedByText.set(text, defined)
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
    const shape = shapeOf(request.step, request.head)
    const key = keyWithoutValues(shape)
    const roots = rootsOf(request.text)
    const existing =
      this.definedByText.get(request.text) ??
      this.widestByKey.get(key) ??
      this.addedMatching(request.text, roots)
    if (existing) return existing

    const sharedTypes = this.typesByKey.get(key) ?? []
    // A value whose type is `undefined` stays written out in the pattern.
    const patternWith = (types: readonly (string | undefined)[]): Pattern =>
      missingMember(withParameters(shape, types), request).pattern
    const widest = patternWith(sharedTypes)
    if (this.isFree(widest, roots)) {
      const family = this.add(widest, roots)
      this.widestByKey.set(key, family)
      return family
    }

    // Start with every value written out, and make each a parameter in turn where that stays free.
    let types: (string | undefined)[] = sharedTypes.map(() => undefined)
    if (!this.isFree(patternWith(types), roots)) return undefined
    for (const [at, value] of valuesOf(shape).entries()) {
      // The type that like steps share may be {float}, where this value's own is {int}.
      const choices = [types.with(at, sharedTypes[at]), types.with(at, typeForValue(value))]
      types = choices.find((choice) => this.isFree(patternWith(choice), roots)) ?? types
    }
    return this.add(patternWith(types), roots)
  }

  private add(pattern: Pattern, roots: string): Matchable {
    const family = this.binder.familyFor(pattern, NOWHERE)
    addTo(this.addedByRoots, roots, family)
    return family
  }

  private addedMatching(text: string, roots: string): Matchable | undefined {
    return this.addedByRoots.get(roots)?.find(({ matches }) => matches(text))
  }

  /** Whether the pattern is allowed, and its family would match no step that another definition does. */
  private isFree(pattern: Pattern, roots: string): boolean {
    if (pattern.text.length > MAX_PATTERN_LENGTH) return false
    const matches = this.binder.matcherOf(pattern)
    // Matching compiles the pattern, which is slow. So it is asked last.
    const isTaken = (text: string): boolean =>
      this.definedByText.has(text) || this.addedMatching(text, roots) !== undefined
    return !this.textsByRoots.get(roots)?.some((text) => isTaken(text) && matches(text))
  }
}

const NO_ROOTS: ReadonlySet<string> = new Set([...SUFFIX_NAMES, ...FILLERS])

/** A key that is the same for all the steps that a pattern with built-in parameters can match. */
function rootsOf(text: string): string {
  const wording = withoutQuotedValues(text.slice(parseHeader(text)?.end ?? 0))
  return wordsOf(wording)
    .filter((word) => !NO_ROOTS.has(word) && !/^\d/.test(word))
    .join(' ')
}

/** A key that is the same for steps that differ only in their numbers and quoted texts. */
function keyWithoutValues(shape: Shape): string {
  const types = valuesOf(shape).map(({ type }) => type)
  return familyKey(withParameters(shape, types))
}
