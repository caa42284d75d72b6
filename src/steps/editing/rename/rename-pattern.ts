// Renames a pattern: the definitions of its family, and every step that they serve.
import { ANY_ROLE } from '../../../grammar/check-step.js'
import { fixStep } from '../../../grammar/fix-step.js'
import type { FeatureFile } from '../../../parser/gherkin/feature.js'
import type { LineEdit } from '../../../parser/source.js'
import { parseHeader } from '../../../parser/step/header.js'
import type { Range } from '../../../parser/step/syntax.js'
import type { Edit } from '../../../text/edits.js'
import { excerpt } from '../../../text/excerpt.js'
import { addTo } from '../../../text/lists.js'
import { describeProblem } from '../../../text/problem.js'
import { Binder } from '../../binding/binder.js'
import { argumentsOf, toRequest, type StepUse } from '../../binding/step-use.js'
import type { SuiteDefinitions } from '../../binding/suite-definitions.js'
import {
  printPlace,
  type SourceDefinition,
  type SourceFile,
  type SumerishDefinition,
} from '../../definitions/source-definition.js'
import { compilePattern, familyKey, printPattern, type Pattern } from '../../patterns/pattern.js'
import { validatePattern } from '../../patterns/validate-pattern.js'
import { requiredWords, wordsOf } from '../../patterns/word-index.js'
import { CodeStyle } from '../code-style.js'
import { callFinder } from '../find-call.js'
import { objectionTo } from './new-name.js'
import { renameStep } from './rename-step.js'
import { printPieces, reword, type Piece } from './reword.js'

export interface NamedFeature {
  readonly path: string
  readonly file: FeatureFile
}

export interface Renaming {
  readonly features: readonly { readonly path: string; readonly edits: readonly LineEdit[] }[]
  readonly code: readonly (SourceFile & { readonly edits: readonly Edit[] })[]
}

/** The values that stand in a step's text, in a form that can be compared. */
function printValues(values: readonly Range[], text: string): string {
  return JSON.stringify(values.map(({ start, end }) => text.slice(start, end)))
}

/** Ends a rename, with a message for the user. */
class Refusal extends Error {}

/** The edits, or why there can be none. It is all or nothing. */
export function renamePattern(
  suite: SuiteDefinitions,
  features: readonly NamedFeature[],
  definition: SumerishDefinition,
  name: string,
): Renaming | string {
  const objection =
    objectionTo(name.trim(), definition, suite) ?? objectionToHiddenMembers(definition, suite)
  if (objection !== undefined) return objection
  try {
    const rename = new Rename(suite, definition.pattern, compilePattern(name.trim()))
    return {
      code: rename.inCode(),
      features: features
        .map((feature) => ({ path: feature.path, edits: rename.inFeature(feature) }))
        .filter(({ edits }) => edits.length > 0),
    }
  } catch (error) {
    if (error instanceof Refusal) return error.message
    throw error
  }
}

/** A member that can't be read would keep the old name, and its steps would then run something else. */
function objectionToHiddenMembers(
  { pattern }: SumerishDefinition,
  { unparsed, valid }: SuiteDefinitions,
): string | undefined {
  const words = wordsOf(pattern.text).join(' ')
  const [broken] = unparsed
  if (broken) return `${printPlace(broken.place)} doesn't parse. Correct it first.`
  const unread = valid.unread.find(
    ({ fragments, isNative }) => !isNative && fragments.every((part) => words.includes(part)),
  )
  return (
    unread &&
    `${printPlace(unread.place)}: ${unread.reason}. It may define this pattern too, so make it readable first.`
  )
}

class Rename {
  /** Each definition of the family, and what it becomes. */
  private readonly renamed = new Map<SourceDefinition, SumerishDefinition>()
  /** Binds steps as they will be bound after the rename. */
  private readonly binderAfter: Binder

  constructor(
    private readonly suite: SuiteDefinitions,
    private readonly old: Pattern,
    private readonly wanted: Pattern,
  ) {
    const sumerish = suite.valid.sumerish.map((member) => {
      const { text, shape, form } = member.pattern
      if (familyKey(shape) !== familyKey(old.shape)) return member
      const header = parseHeader(text)?.text
      const source = (header === undefined ? '' : `${header} `) + printPattern(wanted.shape, form)
      const problem = validatePattern(member.definer, source)
      if (problem)
        throw new Refusal(`${excerpt(source)} would be refused. ${describeProblem(problem)}`)
      const next = { ...member, source, pattern: compilePattern(source) }
      this.renamed.set(member, next)
      return next
    })
    this.binderAfter = new Binder({ ...suite.valid, sumerish })
  }

  /** The edits that give each definition of the family its new pattern, by file. */
  inCode(): Renaming['code'] {
    const files = new Map(this.suite.modules.all().map(({ file }) => [file.path, file]))
    const findCall = callFinder((path) => files.get(path) ?? 'computed')
    const edits = new Map<string, Edit[]>()
    for (const [{ place, source, isShared }, next] of this.renamed) {
      if (isShared)
        throw new Refusal(
          `${printPlace(place)} is in another package, whose other users would break. Rename it by hand, in all of them.`,
        )
      const call = findCall({ ...place, source })
      if (typeof call === 'string')
        throw new Refusal(
          `The pattern at ${printPlace(place)} is not written out in its call. Put it there first.`,
        )
      const { start, end } = call.pattern
      addTo(edits, place.path, {
        start,
        end,
        text: new CodeStyle(call.file).string(next.pattern.text),
      })
    }
    return [...files.values()].flatMap((file) =>
      edits.has(file.path) ? { ...file, edits: edits.get(file.path) ?? [] } : [],
    )
  }

  /** The edits that give the family's steps in one feature file their new words. */
  inFeature({ path, file }: NamedFeature): LineEdit[] {
    if (file.error) {
      const words = requiredWords(this.old.shape)
      const written = new Set(wordsOf(file.source.text))
      const mayUsePattern = words.every((word) => written.has(word))
      if (!mayUsePattern) return []
      throw new Refusal(
        `${printPlace({ path, line: file.error.line })} doesn't parse, and may use this pattern. Correct it first.`,
      )
    }
    return file.blocks.flatMap((block) =>
      block.steps.flatMap((step) => {
        const place = printPlace({ path, line: step.node.location.line })
        const use = { role: step.role, arguments: argumentsOf(step.node) }
        const edits = renameStep(file.source, block, step, (text) =>
          this.reword({ ...use, text }, place),
        )
        if (edits) return edits
        throw new Refusal(
          `The step at ${place} takes words of the pattern from its Examples. Write them in the step first.`,
        )
      }),
    )
  }

  /** Whether a step with an error would belong to the renamed family after lint's fixes. */
  private isOursOnceFixed(use: StepUse): boolean {
    const text = fixStep(use.text, ANY_ROLE, () => true)
    return (
      text !== use.text &&
      this.suite
        .bind({ ...use, text })
        .definitions.some((definition) => this.renamed.has(definition))
    )
  }

  /**
   * A step's new wording, or nothing for a step of another family. It refuses the rename unless the
   * step, changed or not, will run the same definitions with the same values.
   */
  private reword(use: StepUse, place: string): Piece[] | undefined {
    const before = this.suite.bind(use)
    // A step of the family that lacks its definition moves too, as long as its meaning is clear.
    const isOurs =
      toRequest({ ...use, role: undefined }) !== undefined &&
      before.definitions.some((definition) => this.renamed.has(definition))
    const wouldBeLeftBehind = !isOurs && before.status !== 'served' && this.isOursOnceFixed(use)
    if (wouldBeLeftBehind)
      throw new Refusal(
        `The step at ${place} has an error, and would be left behind. Correct it first, as with 'sumerish lint --fix'.`,
      )
    const values = isOurs ? this.suite.binder.matchers.valuesIn(this.old, use.text) : []
    const pieces = isOurs ? reword(use.text, values, this.wanted.shape) : undefined
    const text = pieces ? printPieces(pieces, use.text) : use.text

    const after = this.binderAfter.bind({ ...use, text })
    const expected = before.definitions.map(
      (definition) => this.renamed.get(definition) ?? definition,
    )
    const hasExpectedDefinitions =
      after.definitions.length === expected.length &&
      expected.every((definition) => after.definitions.includes(definition))
    const runsTheSame =
      after.status === before.status && (after.status === 'undefined' || hasExpectedDefinitions)
    if (runsTheSame && !isOurs) return pieces
    if (runsTheSame) {
      const newValues = this.binderAfter.matchers.valuesIn(this.wanted, text)
      if (printValues(newValues, text) === printValues(values, use.text)) return pieces
    }
    throw new Refusal(
      `That name is taken: with it, ${excerpt(text)} at ${place} would not run as it does now. Choose another.`,
    )
  }
}
