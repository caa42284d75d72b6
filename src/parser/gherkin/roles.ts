// Which of Given, When and Then a step stands under, through And, But and `*`.
import type { Role } from '../step/head.js'

// These shapes fit the AST of every Gherkin version, since cucumber-js brings its own.
interface StepNode {
  readonly keywordType?: string | undefined
}
interface BlockNode {
  readonly steps: readonly StepNode[]
}
interface ChildNode<B> {
  readonly background?: B | undefined
  readonly scenario?: B | undefined
  readonly rule?: { readonly children: readonly ChildNode<B>[] } | undefined
}

const ROLES = new Map<string | undefined, Role>([
  ['Context', 'Given'],
  ['Action', 'When'],
  ['Outcome', 'Then'],
])

/** The role for Gherkin's type of a keyword, such as `Outcome`. And, But and `*` have none. */
export function roleOfKeywordType(type: string | undefined): Role | undefined {
  return ROLES.get(type)
}

/**
 * Visits each Background and scenario in order, with the role of each of its steps. A visitor that
 * changes a Background's last role in that list changes what the scenarios inherit.
 */
export function forEachBlock<B extends BlockNode>(
  children: readonly ChildNode<B>[],
  visit: (block: B, roles: (Role | undefined)[]) => void,
  backgroundRole?: Role,
): void {
  for (const { background, scenario, rule } of children) {
    if (rule) forEachBlock(rule.children, visit, backgroundRole)
    const block = background ?? scenario
    if (!block) continue
    const roles = rolesOf(block.steps, backgroundRole)
    visit(block, roles)
    if (background && roles.length > 0) backgroundRole = roles.at(-1)
  }
}

/** The role of each step. `before` is the role that the Background ended with. */
function rolesOf(steps: readonly StepNode[], before: Role | undefined): (Role | undefined)[] {
  // And and But continue a Background. `*` doesn't: a scenario written all in `*` would
  // otherwise be all Given, and arrange what it means to check.
  let role = steps[0]?.keywordType === 'Conjunction' ? before : undefined
  return steps.map((step) => {
    role = ROLES.get(step.keywordType) ?? role
    return role
  })
}
