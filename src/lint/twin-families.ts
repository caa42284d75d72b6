// A suite's families, defined or not, with how often each is used and which of them are twins.
import { kindsKey, Twins, type Form, type Twin } from '../english/twins.js'
import type { ParsedDocument } from '../parser/document.js'
import { textsOf } from '../parser/gherkin/outline.js'
import { toRequest } from '../steps/binding/step-use.js'
import type { SuiteDefinitions } from '../steps/binding/suite-definitions.js'
import type { SumerishDefinition } from '../steps/definitions/source-definition.js'
import { patternFor } from '../steps/stubs/stub.js'

export interface CountedFamily extends Form {
  /** Its first definition. */
  readonly definition: SumerishDefinition | undefined
  /** Decides between two that are used as often, in the same way whichever file is linted first. */
  readonly key: string
  uses: number
}

/** Gives each feature of the suite, with its path. */
export type ReadSuite = () => Iterable<readonly [string, ParsedDocument]>

export class TwinFamilies {
  private readonly byKey = new Map<string, CountedFamily>()
  private readonly byText = new Map<string, CountedFamily | undefined>()
  private readonly twins = new Twins<CountedFamily>()
  /** The family of each step, by the path of its file. Undefined until the uses are needed. */
  private usesByPath: Map<string, CountedFamily[]> | undefined
  private current: readonly [string, ParsedDocument] | undefined

  constructor(
    private readonly definitions: SuiteDefinitions | undefined,
    private readonly readSuite: ReadSuite,
  ) {
    for (const definition of definitions?.valid.sumerish ?? [])
      this.familyOf(definition.pattern, definition)
  }

  /** Takes this text of a file in place of the saved one. */
  enter(path: string, document: ParsedDocument): void {
    this.current = [path, document]
    if (this.usesByPath) this.count(path, document)
  }

  ofDefinition({ pattern }: SumerishDefinition): CountedFamily {
    return this.familyOf(pattern, undefined)
  }

  /** Undefined for a step that is English or has an error, or that an English definition matches. */
  ofStep(text: string): CountedFamily | undefined {
    if (!this.byText.has(text)) this.byText.set(text, this.findFamily(text))
    return this.byText.get(text)
  }

  /** The twin that a family has to give way to, and whether no other twin is defined. */
  winnerOver(
    family: CountedFamily,
  ): (Twin<CountedFamily> & { isOnlyDefined: boolean }) | undefined {
    const definedTwins = this.twins.of(family).filter(({ item }) => item.definition)
    if (family.definition && definedTwins.length === 0) return undefined
    const [first, second] = definedTwins
    if (!family.definition && first && !second) return { ...first, isOnlyDefined: true }

    // Reading the whole suite is slow, so it is left until the uses decide.
    this.countSuite()
    const rivals = first ? definedTwins : this.twins.of(family)
    const [best] = rivals.sort((a, b) => compare(a.item, b.item))
    return best && compare(best.item, family) < 0 ? { ...best, isOnlyDefined: false } : undefined
  }

  private findFamily(text: string): CountedFamily | undefined {
    const [matching] = this.definitions?.binder.matching(text)[0]?.definitions ?? []
    if (matching) return 'pattern' in matching ? this.ofDefinition(matching) : undefined
    const request = toRequest({ text, role: undefined, arguments: [] })
    return request && this.familyOf(patternFor(request), undefined)
  }

  private familyOf(
    { shape, parameters }: Form,
    definition: SumerishDefinition | undefined,
  ): CountedFamily {
    const key = kindsKey(shape)
    let family = this.byKey.get(key)
    if (!family) {
      family = { shape, parameters, definition, key, uses: 0 }
      this.byKey.set(key, family)
      this.twins.add(family)
    }
    return family
  }

  private countSuite(): void {
    if (this.usesByPath) return
    this.usesByPath = new Map()
    for (const [path, document] of this.readSuite()) this.count(path, document)
    if (this.current) this.count(...this.current)
  }

  private count(path: string, document: ParsedDocument): void {
    const steps = document.kind === 'gherkin' ? document.blocks.flatMap((block) => block.steps) : []
    const families = steps.flatMap(textsOf).flatMap((text) => this.ofStep(text) ?? [])
    for (const family of this.usesByPath?.get(path) ?? []) family.uses--
    for (const family of families) family.uses++
    this.usesByPath?.set(path, families)
  }
}

/** Negative if the first family wins. */
function compare(a: CountedFamily, b: CountedFamily): number {
  const byDefinition = Number(b.definition !== undefined) - Number(a.definition !== undefined)
  return (
    byDefinition || b.uses - a.uses || a.shape.length - b.shape.length || (a.key < b.key ? -1 : 1)
  )
}
