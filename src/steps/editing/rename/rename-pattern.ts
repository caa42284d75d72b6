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
import { Binder, type Binding } from '../../binding/binder.js'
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

/** The refusal for a step that would run something else after the rename. */
function nameIsTaken(stepText: string, place: string): Refusal {
  return new Refusal(
    `That name is taken: with it, ${excerpt(stepText)} at ${place} would not run as it does now. Choose another.`,
  )
}

/**
 * The edits that rename a definition's family in the code and in the features. If any part can't be
 * renamed safely, it gives a message for the user and no edits.
 */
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
    const code = rename.inCode()
    const editsByFeature = features.map((feature) => ({
      path: feature.path,
      edits: rename.inFeature(feature),
    }))
    return { code, features: editsByFeature.filter(({ edits }) => edits.length > 0) }
  } catch (error) {
    if (error instanceof Refusal) return error.message
    throw error
  }
}

/**
 * A message if code that can't be read may define a member of the family. That member would keep
 * the old name, and its steps would then run something else.
 */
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
  if (!unread) return undefined
  return `${printPlace(unread.place)}: ${unread.reason}. It may define this pattern too, so make it readable first.`
}

class Rename {
  /** Each definition of the family, and what it becomes. */
  private readonly renamed = new Map<SourceDefinition, SumerishDefinition>()
  /** Binds steps as they will be bound after the rename. */
  private readonly binderAfter: Binder

  /** Works out the new pattern of each member, which keeps its own header, `-no` and tense. */
  constructor(
    private readonly suite: SuiteDefinitions,
    private readonly old: Pattern,
    private readonly wanted: Pattern,
  ) {
    const sumerish = suite.valid.sumerish.map((member) => {
      const { text, shape, form } = member.pattern
      if (familyKey(shape) !== familyKey(old.shape)) return member
      const header = parseHeader(text)?.text
      const sentence = printPattern(wanted.shape, form)
      const source = header === undefined ? sentence : `${header} ${sentence}`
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
    const editedFiles = [...files.values()].filter(({ path }) => edits.has(path))
    return editedFiles.map((file) => ({ ...file, edits: edits.get(file.path) ?? [] }))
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
  private isInFamilyOnceFixed(use: StepUse): boolean {
    const text = fixStep(use.text, ANY_ROLE, () => true)
    if (text === use.text) return false
    const { definitions } = this.suite.bind({ ...use, text })
    return definitions.some((definition) => this.renamed.has(definition))
  }

  /**
   * A step's new wording, or `undefined` for a step of another family. It refuses the rename unless
   * the step, changed or not, will run the same definitions with the same values.
   */
  private reword(use: StepUse, place: string): Piece[] | undefined {
    const before = this.suite.bind(use)
    // A step of the family that lacks its definition moves too, as long as its meaning is clear.
    const hasClearMeaning = toRequest({ ...use, role: undefined }) !== undefined
    const isInFamily =
      hasClearMeaning && before.definitions.some((definition) => this.renamed.has(definition))
    if (!isInFamily) {
      if (before.status !== 'served' && this.isInFamilyOnceFixed(use))
        throw new Refusal(
          `The step at ${place} has an error, and would be left behind. Correct it first, as with 'sumerish lint --fix'.`,
        )
      if (!this.bindsAsBefore(use, before)) throw nameIsTaken(use.text, place)
      return undefined
    }

    const values = this.suite.binder.matchers.valuesIn(this.old, use.text)
    const pieces = reword(use.text, values, this.wanted.shape)
    const text = printPieces(pieces, use.text)
    if (!this.bindsAsBefore({ ...use, text }, before)) throw nameIsTaken(text, place)
    const newValues = this.binderAfter.matchers.valuesIn(this.wanted, text)
    if (printValues(newValues, text) !== printValues(values, use.text))
      throw nameIsTaken(text, place)
    return pieces
  }

  /** Whether a step, as worded after the rename, gets the status and the definitions that it had. */
  private bindsAsBefore(use: StepUse, before: Binding): boolean {
    const after = this.binderAfter.bind(use)
    if (after.status !== before.status) return false
    if (after.status === 'undefined') return true
    const expected = before.definitions.map(
      (definition) => this.renamed.get(definition) ?? definition,
    )
    return (
      after.definitions.length === expected.length &&
      expected.every((definition) => after.definitions.includes(definition))
    )
  }
}
