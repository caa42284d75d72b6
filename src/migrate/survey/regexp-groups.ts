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

export function factsOfRegexp(regexp: RegExp): RegexpFacts {
  const { pattern } = parseRegExpLiteral(regexp)
  // As in Cucumber, a group that holds groups stands for the first of those.
  const taken = groupsIn(pattern).map((group) => groupsIn(group)[0] ?? group)
  const leftOver = leavesOf(pattern, (node) => taken.some((group) => group === node))
  return {
    groups: taken.map((group) => {
      const leaves = leavesOf(group)
      const isDigits = leaves.length > 0 && leaves.every(matchesOnlyDigits)
      // In `"(.*)?"`, the closing quote follows the quantifier.
      const { start, end } = group.parent.type === 'Quantifier' ? group.parent : group
      const literal = pattern.parent?.raw ?? ''
      return {
        isChoice: !isDigits && leaves.every(isFixed),
        isDigits,
        isQuoted: literal[start - 1] === '"' && literal[end] === '"',
      }
    }),
    hasFreeText: !leftOver.every(isFixed),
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

/** The parts that each take a character. */
function leavesOf(node: AST.Node, skips: (node: AST.Node) => boolean = () => false): AST.Node[] {
  if (node.type === 'Assertion' || skips(node)) return []
  return /^(?:Character|Backreference|Expression)/.test(node.type)
    ? [node]
    : childrenOf(node).flatMap((child) => leavesOf(child, skips))
}

/** A character, a space, or a small class such as `[Tt]` that isn't repeated. */
function isFixed(leaf: AST.Node): boolean {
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
