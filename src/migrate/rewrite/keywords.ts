// Corrects the keywords of steps whose new suffix doesn't fit where they stand.
import type { Dialect } from '@cucumber/gherkin'
import type * as Gherkin from '@cucumber/messages'
import type { Block } from '../../parser/gherkin/feature.js'
import { forEachBlock, roleOfKeywordType } from '../../parser/gherkin/roles.js'
import { allowsRole, type Role } from '../../parser/step/head.js'
import { sidesFor } from '../../steps/binding/resolve.js'
import type { SumerishDefinition } from '../../steps/definitions/source-definition.js'
import type { SuiteFeature } from '../survey/suite-steps.js'

/**
 * The steps that need another keyword once they have moved, each with the role that it must give.
 * `definitionOf` has the new definition of a step that moves.
 */
export function correctRoles(
  { file, steps }: SuiteFeature,
  definitionOf: (step: Gherkin.Step) => SumerishDefinition | undefined,
): Map<Gherkin.Step, Role> {
  const oldRoles = new Map(steps.map(({ node, role }) => [node, role]))
  const corrections = new Map<Gherkin.Step, Role>()
  forEachBlock<Block['node']>(file.document?.feature?.children ?? [], (block, roles) => {
    for (const [index, step] of block.steps.entries()) {
      // An `And` takes the role of the step above. As a block's first step, it has that role already.
      const roleAbove = roles[Math.max(0, index - 1)]
      const inherited = roleOfKeywordType(step.keywordType) ?? roleAbove
      const role = chooseRole(definitionOf(step), inherited, oldRoles.get(step))
      if (role && role !== inherited) corrections.set(step, role)
      // The steps below inherit the corrected role.
      roles[index] = role
    }
  })
  return corrections
}

/**
 * The role that a step is to have. `inherited` is what its keyword would give it now. For an `And`,
 * that differs from its old role where the step above has been corrected.
 */
function chooseRole(
  definition: SumerishDefinition | undefined,
  inherited: Role | undefined,
  old: Role | undefined,
): Role | undefined {
  // A step that doesn't move keeps the role that it had.
  if (!definition) return old ?? inherited
  if (fits(definition, inherited)) return inherited
  if (old && fits(definition, old)) return old
  return definition.definer
}

/** Whether a step with this role runs that definition, and nothing else of its family. */
function fits({ side, pattern }: SumerishDefinition, role: Role | undefined): boolean {
  if (!allowsRole(pattern.head, role)) return false
  const runsOnlyCheck = sidesFor({ head: pattern.head, role }) === 'check'
  return side === 'check' ? runsOnlyCheck : !runsOnlyCheck
}

/** The dialect's first keyword that has this role and no other. */
export function keywordFor(role: Role, dialect: Dialect): string | undefined {
  const { given, when, then, and, but } = dialect
  const allKeywords = [...given, ...when, ...then, ...and, ...but]
  const isUnique = (keyword: string): boolean =>
    allKeywords.indexOf(keyword) === allKeywords.lastIndexOf(keyword)
  const keywordsByRole = { Given: given, When: when, Then: then }
  return keywordsByRole[role].find(isUnique)
}
