// The checks that a suite's steps run, and which of them some step runs without `-no`.
import { MAX_STEP_LENGTH } from '../limits.js'
import type { ParsedDocument } from '../parser/document.js'
import type { FeatureFile, FeatureStep } from '../parser/gherkin/feature.js'
import { textsOf } from '../parser/gherkin/outline.js'
import { sidesFor } from '../steps/binding/resolve.js'
import { argumentsOf, toRequest, type StepUse } from '../steps/binding/step-use.js'
import type { SuiteDefinitions } from '../steps/binding/suite-definitions.js'
import { familyKey, shapeOf } from '../steps/patterns/pattern.js'
import { valuesOf, withParameters } from '../steps/stubs/stub.js'
import type { ReadSuite } from './twin-families.js'

export interface UsedCheck {
  /** The same with and without `-no`. */
  readonly key: string
  readonly isNegated: boolean
  readonly step: FeatureStep
}

export class PositiveChecks {
  private readonly checkByUse = new Map<string, Omit<UsedCheck, 'step'> | undefined>()
  /** The keys of each file, by its path. */
  private readonly keysByPath = new Map<string, Set<string>>()
  private hasReadSuite = false

  constructor(
    private readonly definitions: SuiteDefinitions | undefined,
    private readonly readSuite: ReadSuite,
  ) {}

  /** Takes this text of a file in place of the saved one. */
  enter(path: string, document: ParsedDocument): void {
    const checks = document.kind === 'gherkin' ? this.checksIn(document) : []
    const positives = checks.filter(({ isNegated }) => !isNegated)
    this.keysByPath.set(path, new Set(positives.map(({ key }) => key)))
  }

  /** Whether some step of the suite runs the check without `-no`. */
  has(key: string): boolean {
    const isKnown = (): boolean => [...this.keysByPath.values()].some((keys) => keys.has(key))
    // Reading the whole suite is slow, so it is left until the files so far don't settle it.
    if (this.hasReadSuite || isKnown()) return isKnown()
    for (const [path, document] of this.readSuite()) {
      if (!this.keysByPath.has(path)) this.enter(path, document)
    }
    this.hasReadSuite = true
    return isKnown()
  }

  /** The check that each step of a file runs, for each of its Examples rows. */
  checksIn({ blocks }: FeatureFile): UsedCheck[] {
    const steps = blocks.flatMap((block) => block.steps)
    return steps.flatMap((step) =>
      textsOf(step).flatMap((text) => {
        // A step without a hyphen has no suffix.
        if (!text.includes('-') || text.length > MAX_STEP_LENGTH) return []
        const use = { text, role: step.role, arguments: argumentsOf(step.node) }
        const key = `${use.role ?? ''} ${use.arguments.join()} ${text}`
        if (!this.checkByUse.has(key)) this.checkByUse.set(key, this.findCheck(use))
        const check = this.checkByUse.get(key)
        return check ? { ...check, step } : []
      }),
    )
  }

  /** Undefined if the step runs no check. Without definitions, the key comes from the step's wording. */
  private findCheck(use: StepUse): Omit<UsedCheck, 'step'> | undefined {
    const request = toRequest(use)
    if (!request) return undefined
    const isNegated = request.head.negated
    if (this.definitions) {
      // Only a Sumerish definition has a side.
      const sumerish = this.definitions
        .serving(request)
        .filter((definition) => 'side' in definition)
      const check = sumerish.find(({ side }) => side === 'check')
      return check && { key: familyKey(check.pattern.shape), isNegated }
    }
    // A Given doesn't count, since it may have only a doer.
    if (sidesFor(request) !== 'check') return undefined
    const shape = shapeOf(request.step, request.head)
    // Every value counts as a string, so that steps which differ only in values share a key.
    const types = valuesOf(shape).map(() => 'string')
    return { key: familyKey(withParameters(shape, types)), isNegated }
  }
}
