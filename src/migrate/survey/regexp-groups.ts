// What the groups of a definition's regular expression can capture.
import { parseRegExpLiteral, type AST } from '@eslint-community/regexpp'

export interface GroupFacts {
  /** It captures one of a few wordings, as `(not )?` and `(clerk|manager)` do. */
  readonly isChoice: boolean
  readonly isDigits: boolean
  /** It stands between two `"`. */
  readonly isQuoted: boolean
}

export interface RegexpFacts {
  /** One for each argument of the function. */
  readonly groups: readonly GroupFacts[]
  /** It also matches free text that no argument takes. */
  readonly hasFreeText: boolean
}

/** What each group of a definition's regular expression can capture, and whether text can go uncaptured. */
export function factsOfRegexp(regexp: RegExp): RegexpFacts {
  const { pattern, raw } = parseRegExpLiteral(regexp)
  // As in Cucumber, a group that holds groups gives the function only the first of those.
  const argumentGroups = groupsIn(pattern).map((group) => groupsIn(group)[0] ?? group)
  const isArgumentGroup = (node: AST.Node): boolean =>
    argumentGroups.some((group) => group === node)
  const uncapturedLeaves = leavesOf(pattern, isArgumentGroup)
  return {
    groups: argumentGroups.map((group) => factsOfGroup(group, raw)),
    hasFreeText: !uncapturedLeaves.every(isFixedText),
  }
}

/** What one group can capture. `literal` is the whole regular expression, as it is written. */
function factsOfGroup(group: AST.CapturingGroup, literal: string): GroupFacts {
  const leaves = leavesOf(group)
  const isDigits = leaves.length > 0 && leaves.every(matchesOnlyDigits)
  // In `"(.*)?"`, the closing quote follows the quantifier.
  const { start, end } = group.parent.type === 'Quantifier' ? group.parent : group
  return {
    isChoice: !isDigits && leaves.every(isFixedText),
    isDigits,
    isQuoted: literal[start - 1] === '"' && literal[end] === '"',
  }
}

function childrenOf(node: AST.Node): readonly AST.Node[] {
  if ('alternatives' in node) return node.alternatives
  if (node.type === 'Alternative') return node.elements
  return node.type === 'Quantifier' ? [node.element] : []
}

/** The outermost capturing groups inside a node. */
function groupsIn(node: AST.Node): AST.CapturingGroup[] {
  return childrenOf(node).flatMap((child) =>
    child.type === 'CapturingGroup' ? child : groupsIn(child),
  )
}

/**
 * The parts of a regular expression that match characters, such as `a`, `\d` and `[a-z]`, outside
 * the skipped nodes.
 */
function leavesOf(
  node: AST.Node,
  isSkipped: (node: AST.Node) => boolean = () => false,
): AST.Node[] {
  if (node.type === 'Assertion' || isSkipped(node)) return []
  // `Character` also stands for `CharacterSet` and `CharacterClass`, and `Expression` for a class
  // such as `[a--b]`.
  const isLeaf = /^(?:Character|Backreference|Expression)/.test(node.type)
  return isLeaf ? [node] : childrenOf(node).flatMap((child) => leavesOf(child, isSkipped))
}

/**
 * Whether a leaf spells out wording: it is a character, `\s`, or a class such as `[Tt]` that isn't
 * repeated.
 */
function isFixedText(leaf: AST.Node): boolean {
  if (leaf.type === 'CharacterSet') return leaf.kind === 'space' && !leaf.negate
  if (leaf.type !== 'CharacterClass') return leaf.type === 'Character'
  const isRepeated = leaf.parent.type === 'Quantifier' && leaf.parent.max > 1
  return !leaf.negate && !isRepeated && leaf.elements.every(({ type }) => type === 'Character')
}

function matchesOnlyDigits(leaf: AST.Node): boolean {
  if (leaf.type === 'CharacterSet') return leaf.kind === 'digit' && !leaf.negate
  if (leaf.type === 'CharacterClassRange') return [leaf.min, leaf.max].every(matchesOnlyDigits)
  if (leaf.type === 'CharacterClass') return !leaf.negate && leaf.elements.every(matchesOnlyDigits)
  return leaf.type === 'Character' && /\d/.test(String.fromCodePoint(leaf.value))
}
