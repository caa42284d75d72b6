// Matches a step against all the definitions, as Cucumber would: served, undefined or ambiguous.
import { Family } from '../definitions/family.js'
import type {
  CustomType,
  Doubt,
  FilePlace,
  FoundDefinitions,
  Notice,
  NativeDefinition,
  SourceDefinition,
  SumerishDefinition,
  UnreadDefinition,
} from '../definitions/source-definition.js'
import { typeNamesIn } from '../patterns/cucumber-expression.js'
import { familyKey, type Pattern } from '../patterns/pattern.js'
import { requiredWords, WordIndex, wordsOf } from '../patterns/word-index.js'
import { Matchers } from './matchers.js'
import { resolve } from './resolve.js'
import { toRequest, type StepUse } from './step-use.js'

/** `unknown` where a definition that could not be read may serve the step. */
export type BindingStatus = 'served' | 'undefined' | 'ambiguous' | 'unknown'

export interface Binding {
  readonly status: BindingStatus
  /** Those that run, or for any other status those that match the step's text. */
  readonly definitions: readonly SourceDefinition[]
  /** Why its status is `unknown`. */
  readonly doubt?: Doubt | undefined
}

/** One definition as cucumber-js sees it: a whole family, or one native definition. */
export interface Matchable {
  readonly family: Family<SumerishDefinition> | undefined
  readonly definitions: SourceDefinition[]
  /** Set where a parameter type had to be guessed, or it may not be made at all. */
  readonly doubt: Doubt | undefined
  readonly matches: (text: string) => boolean
}

export interface Definitions extends Pick<FoundDefinitions, 'native' | 'types' | 'unread'> {
  readonly sumerish: readonly SumerishDefinition[]
}

/** Works out what cucumber-js would do with a step, without running any definition. */
export class Binder {
  readonly notices: Notice[] = []
  /** Maps each definition that repeats a pattern to the first definition of that pattern. */
  readonly duplicates = new Map<SumerishDefinition, SumerishDefinition>()
  /** The definitions that repeat an earlier pattern, but under another condition or other tags. */
  readonly alternatives = new Set<SourceDefinition>()
  /** What Cucumber would refuse, with its reason. */
  readonly refused = new Map<NativeDefinition, string>()
  /** The parameter types that Cucumber would refuse whatever else is loaded, with its reason. */
  readonly refusedTypes = new Map<CustomType, string>()
  readonly matchers = new Matchers()
  readonly families = new Map<string, Matchable>()
  private readonly index = new WordIndex<Matchable>()
  private readonly unread: UnreadDefinition[]

  /** Loads the definitions as Cucumber would, and notes those that it would refuse. */
  constructor({ sumerish, native, types, unread }: Definitions) {
    this.unread = [...unread]
    for (const type of types) this.addType(type)
    for (const definition of sumerish) this.add(definition)
    for (const definition of native) {
      const reason = refusalOf(() => {
        this.addNative(definition)
      })
      if (reason !== undefined) this.refused.set(definition, reason)
    }
  }

  /** Defines a custom parameter type, or notes why Cucumber would refuse it. */
  private addType(type: CustomType): void {
    const reason = refusalOf(() => {
      this.matchers.defineCustom(type)
    })
    if (reason === undefined) return
    // Two profiles may each have a type of one name, and never be loaded together.
    const isNameTaken = reason.includes('already')
    const isAlwaysRefused = !type.conditional && !isNameTaken
    if (isAlwaysRefused) {
      this.refusedTypes.set(type, reason)
    } else {
      const message = `Cucumber will refuse this if it is reached: ${reason}`
      this.notices.push({ place: type.place, message })
    }
  }

  /** Adds a definition to its family. One that repeats a pattern is an alternative or a duplicate. */
  add(definition: SumerishDefinition): void {
    const entry = this.familyFor(definition.pattern, definition.place)
    entry.definitions.push(definition)
    const rival = entry.family?.add(definition)
    if (!rival) return
    // Two branches of an `if` may each define the pattern, and so may the folders of two tags.
    const areBothConditional = rival.conditional === true && definition.conditional === true
    if (areBothConditional || rival.tags !== definition.tags) this.alternatives.add(definition)
    else this.duplicates.set(definition, rival)
  }

  /** The entry of a pattern's family. It is made when the family's first pattern comes. */
  familyFor(pattern: Pattern, place: FilePlace): Matchable {
    const key = familyKey(pattern.shape)
    let entry = this.families.get(key)
    if (!entry) {
      const doubt = this.doubtAboutTypes(pattern.parameters, place)
      const matches = this.matcherOf(pattern)
      entry = { family: new Family(pattern.shape), definitions: [], doubt, matches }
      this.families.set(key, entry)
      this.index.add(entry, requiredWords(pattern.shape))
    }
    return entry
  }

  /** Gives a test of whether a step's text belongs to a pattern's family. */
  matcherOf(pattern: Pattern): (text: string) => boolean {
    return this.matchers.ofFamily(pattern)
  }

  /** The families and native definitions whose expressions match the text of a step. */
  matching(text: string): Matchable[] {
    return this.index.candidates(text).filter((entry) => entry.matches(text))
  }

  /** Says whether a step is served, undefined, ambiguous or unknown, and by which definitions. */
  bind(use: StepUse): Binding {
    const entries = this.matching(use.text)
    const certain = entries.filter((entry) => !entry.doubt)
    if (certain.length > 1)
      return { status: 'ambiguous', definitions: certain.flatMap((entry) => entry.definitions) }

    const serving = entries.flatMap((entry) => this.serving(entry, use))
    if (serving.length === 0) {
      const doubt = this.unreadThatMayServe(use.text)
      const definitions = entries.flatMap((entry) => entry.definitions)
      return { status: doubt ? 'unknown' : 'undefined', definitions, doubt }
    }
    const doubt = entries.find((entry) => entry.doubt)?.doubt
    if (doubt) return { status: 'unknown', definitions: serving, doubt }

    // A definition that would run is ambiguous if its pattern is defined a second time.
    const rivals = [...this.duplicates].filter(([, first]) => serving.includes(first))
    if (rivals.length === 0) return { status: 'served', definitions: serving }
    const clashing = rivals.flatMap(([duplicate, first]) => [first, duplicate])
    return { status: 'ambiguous', definitions: [...new Set(clashing)] }
  }

  /** What would run for a step that an entry matches. Only a family has members to choose from. */
  private serving({ family, definitions }: Matchable, use: StepUse): readonly SourceDefinition[] {
    if (!family) return definitions
    const request = toRequest(use)
    if (!request) return []
    const plan = resolve(family, request)
    return [plan?.doer, plan?.check].filter((member) => member !== undefined)
  }

  /**
   * The first definition that couldn't be read, and whose known fragments all stand in a step's
   * text.
   */
  private unreadThatMayServe(text: string): Doubt | undefined {
    if (this.unread.length === 0) return undefined
    const words = wordsOf(text).join(' ')
    return this.unread.find(({ fragments }) => fragments.every((part) => words.includes(part)))
  }

  /**
   * Adds a definition that is made with the runner's own function. Throws if its expression is
   * invalid.
   */
  private addNative(definition: NativeDefinition): void {
    const { source, place } = definition
    const isExpression = typeof source === 'string'
    const typeNames = isExpression ? typeNamesIn(source) : []
    const reason = 'This definition is made only under a condition, or for some tags'
    const doubtAboutCondition = definition.conditional ? { place, reason } : undefined
    const doubt = this.doubtAboutTypes(typeNames, place) ?? doubtAboutCondition
    const regexp = isExpression ? this.matchers.ofExpression(source) : source
    // `search` ignores the position that a `g` or `y` flag would carry from step to step.
    const matches = (text: string): boolean => text.search(regexp) !== -1
    // No words are known to be required, so the index offers this definition for every step.
    this.index.add({ family: undefined, definitions: [definition], doubt, matches }, [])
  }

  /** Adds a notice for each parameter type that must be guessed, and gives the first as a doubt. */
  private doubtAboutTypes(typeNames: readonly string[], place: FilePlace): Doubt | undefined {
    const guessedNames = new Set(this.matchers.guess(typeNames))
    const doubts = [...guessedNames].map((name) => ({
      place,
      reason: `The parameter type {${name}} is computed at run time or defined outside the step files`,
    }))
    for (const { reason } of doubts)
      this.notices.push({ place, message: `${reason}, so it is taken to match any text.` })
    return doubts[0]
  }
}

/** Runs an action of Cucumber's library. If it throws, gives the reason on one line. */
function refusalOf(action: () => void): string | undefined {
  try {
    action()
    return undefined
  } catch (error) {
    // An error in an expression starts by quoting it, down to a line that points with `^`.
    const withoutQuotation = (error as Error).message.replace(/^[^]*\^\n/, '')
    return withoutQuotation.replace(/\s+/g, ' ')
  }
}
