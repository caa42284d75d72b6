import {
  CucumberExpression,
  ParameterType,
  ParameterTypeRegistry,
  type Argument as Matched,
} from '@cucumber/cucumber-expressions'
import type { Range } from '../../parser/step/syntax.js'
import type { CustomType } from '../definitions/source-definition.js'
import {
  ExpressionWriter,
  splitArguments,
  withEveryRun,
  type FamilyExpression,
} from '../patterns/cucumber-expression.js'
import type { Pattern } from '../patterns/pattern.js'
import { ALL_SPELLINGS, SpellingOfPattern, type Spellings } from '../patterns/spellings.js'

interface Compiled {
  readonly written: FamilyExpression
  readonly expression: CucumberExpression
  readonly regexp: RegExp
}

/** Makes the regular expressions that cucumber-js would, with the library that it uses. */
export class Matchers {
  private readonly registry = new ParameterTypeRegistry()
  private readonly writer = new ExpressionWriter((name, regexp) => {
    this.define(name, [regexp])
  })
  private readonly guessed = new Set<string>()
  private readonly compiledByPattern = new WeakMap<
    Pattern,
    { ownSpelling: SpellingOfPattern; bySpellings: Map<Spellings, Compiled> }
  >()

  /**
   * Defines a user's parameter type. It throws as Cucumber would: for a flag, or for a name that is
   * taken or not allowed.
   */
  defineCustom({ name, regexps, flags = '' }: CustomType): void {
    // Compiled only so that an invalid source throws.
    for (const regexp of regexps) new RegExp(regexp)
    this.define(name, regexps)
    const flag = /[gimy]/.exec(flags)?.[0]
    if (flag) throw new Error(`Its regular expression can't have the flag '${flag}'.`)
  }

  /**
   * Defines each unknown parameter type to match any text. Gives the names among `typeNames` whose
   * types are such guesses, from this call or an earlier one.
   */
  guess(typeNames: readonly string[]): string[] {
    for (const name of typeNames) {
      if (this.knows(name)) continue
      this.define(name, ['.+'])
      this.guessed.add(name)
    }
    return typeNames.filter((name) => this.guessed.has(name))
  }

  /** Gives a test of whether a step's text belongs to a pattern's family. */
  ofFamily(pattern: Pattern): (text: string) => boolean {
    return (text) => this.compiledFor(pattern, text).regexp.test(text)
  }

  /** Takes in a runner's parameter type with its transformer, unless the name is known already. */
  adopt(type: ParameterType<unknown>): void {
    if (!this.knows(type.name ?? '')) this.registry.defineParameterType(type)
  }

  knows(typeName: string): boolean {
    return this.registry.lookupByTypeName(typeName) !== undefined
  }

  /** The ranges of a step's text that the pattern's parameters match. */
  valuesIn(pattern: Pattern, text: string): Range[] {
    return this.match(pattern, text).map(({ group: { start = 0, end = 0 } }) => ({ start, end }))
  }

  /** What each of the pattern's parameters matches in a step's text. Nothing, for another family's step. */
  match(pattern: Pattern, text: string): Matched[] {
    const { expression, written } = this.compiledFor(pattern, text)
    const matched = expression.match(text)
    if (!matched) return []
    return splitArguments(pattern, withEveryRun(written, matched)).values as Matched[]
  }

  /** Compiling is slow, so each expression of a pattern is compiled only when a text needs it. */
  private compiledFor(pattern: Pattern, text: string): Compiled {
    const known = this.compiledByPattern.get(pattern) ?? {
      ownSpelling: new SpellingOfPattern(pattern.shape),
      bySpellings: new Map<Spellings, Compiled>(),
    }
    this.compiledByPattern.set(pattern, known)
    // The expression for the pattern's own spelling is much shorter, and does for most steps.
    const spellings = known.ownSpelling.covers(text) ? known.ownSpelling : ALL_SPELLINGS
    const compiled = known.bySpellings.get(spellings) ?? this.compile(pattern, spellings)
    known.bySpellings.set(spellings, compiled)
    return compiled
  }

  private compile(pattern: Pattern, spellings: Spellings): Compiled {
    const written = this.writer.write(pattern, spellings)
    const expression = new CucumberExpression(written.text, this.registry)
    return { written, expression, regexp: expression.regexp }
  }

  /** The regular expression of a Cucumber Expression. */
  ofExpression(expression: string): RegExp {
    return new CucumberExpression(expression, this.registry).regexp
  }

  private define(name: string, regexps: readonly string[]): void {
    // Only the matching matters here, so the type has no class and no transformer.
    const useForSnippets = false
    const type = new ParameterType(name, regexps, null, undefined, useForSnippets)
    this.registry.defineParameterType(type)
  }
}
