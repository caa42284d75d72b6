// Other values for a pattern's parameters. Each comes from changing the step's text and matching it
// again, so a check is only ever given what some step could give it.
import { changedNumbers, changedTexts } from '../audit/changes.js'
import type { AuditHost } from '../runtime/auditor.js'
import { Matchers } from '../steps/binding/matchers.js'
import type { Pattern } from '../steps/patterns/pattern.js'

const NUMBER_TYPES = 'int float double byte short long biginteger bigdecimal'.split(' ')
const BUILT_IN_TYPES = [...NUMBER_TYPES, 'string', 'word', '']

/** How many other values of a team's own type are tried. */
const MAX_OF_OWN_TYPE = 4

export interface ChangedParameter {
  readonly from: string
  readonly to: string
  readonly changedStep: string
  /** Runs the parameter type's transformer on the new text. */
  convert(world: object): unknown
}

export class OtherValues {
  private readonly matchers = new Matchers()
  private readonly textsByType = new Map<string, string[]>()

  constructor(private readonly stepTexts: readonly string[]) {}

  /** The changes to try for the parameter at `index` of a step. There may be none that is sound. */
  *of(pattern: Pattern, step: string, index: number, host: AuditHost): Iterable<ChangedParameter> {
    if (!this.learnTypes(pattern, host)) return
    const { start, end } = this.matchers.valuesIn(pattern, step)[index] ?? {}
    if (start === undefined) return
    const from = step.slice(start, end)
    for (const to of this.otherTexts(pattern.parameters[index] ?? '', from, host)) {
      const changedStep = step.slice(0, start) + to + step.slice(end)
      const matched = this.matchers.match(pattern, changedStep)[index]
      if (matched?.group.value !== to) continue
      yield { from, to, changedStep, convert: (world) => matched.getValue(world) }
    }
  }

  /** Takes in the team's own types that a pattern uses. Gives whether all its types are known. */
  private learnTypes({ parameters }: Pattern, host: AuditHost): boolean {
    for (const name of parameters.filter((type) => !this.matchers.knows(type))) {
      const type = host.findType(name)
      if (!type) return false
      this.matchers.adopt(type)
    }
    return true
  }

  private otherTexts(typeName: string, text: string, host: AuditHost): string[] {
    if (NUMBER_TYPES.includes(typeName)) return changedNumbers(text)
    if (typeName === 'string') {
      const quote = text.charAt(0)
      return changedTexts(text.slice(1, -1)).map((inner) => quote + inner + quote)
    }
    if (BUILT_IN_TYPES.includes(typeName)) return changedTexts(text)
    const known = this.textsByType.get(typeName) ?? this.textsOfOwnType(typeName, host)
    this.textsByType.set(typeName, known)
    return known.filter((other) => other !== text).slice(0, MAX_OF_OWN_TYPE)
  }

  /**
   * A made-up text could mean nothing to a team's own type. So its other values are those that the
   * suite's steps give it, and those that its regular expression lists, as `/red|blue/` does.
   */
  private textsOfOwnType(typeName: string, host: AuditHost): string[] {
    const texts = new Set<string>()
    const patterns = host.listPatterns().filter(({ parameters }) => parameters.includes(typeName))
    for (const pattern of patterns.filter((candidate) => this.learnTypes(candidate, host))) {
      for (const step of this.stepTexts.filter(this.matchers.ofFamily(pattern))) {
        for (const [index, { group }] of this.matchers.match(pattern, step).entries())
          if (pattern.parameters[index] === typeName) texts.add(group.value)
      }
    }
    const lists = host.findType(typeName)?.regexpStrings.filter(isListOfWords) ?? []
    return [...new Set([...texts, ...lists.flatMap((list) => list.split('|'))])].sort()
  }
}

function isListOfWords(regexp: string): boolean {
  return /^[\p{L}\d |_-]+$/u.test(regexp)
}
