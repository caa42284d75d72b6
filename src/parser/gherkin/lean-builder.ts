import { AstBuilder } from '@cucumber/gherkin'

type Node = AstBuilder['stack'][number]

/** The official node has a Map of lists, and there is one for every step. This has one list. */
class LeanNode {
  /** Each child's type, and then the child. */
  private readonly children: unknown[] = []

  constructor(readonly ruleType: unknown) {}

  add(type: unknown, child: unknown): void {
    this.children.push(type, child)
  }

  /** The first child of a type. The list alternates types and children, hence the steps of two. */
  getSingle(type: unknown): unknown {
    for (let at = 0; at < this.children.length; at += 2) {
      if (this.children[at] === type) return this.children[at + 1]
    }
    return undefined
  }

  /** All the children of a type. The list alternates types and children, hence the steps of two. */
  getItems(type: unknown): unknown[] {
    const items: unknown[] = []
    for (let at = 0; at < this.children.length; at += 2) {
      if (this.children[at] === type) items.push(this.children[at + 1])
    }
    return items
  }

  getToken(type: unknown): unknown {
    return this.getSingle(type)
  }

  getTokens(type: unknown): unknown[] {
    return this.getItems(type)
  }
}

/**
 * The official builder and its AST, with far less garbage on the way. It leans on the builder's
 * node class, so the parser's version is pinned, and a test compares the two.
 */
export class LeanBuilder extends AstBuilder {
  constructor() {
    // Nothing here looks a node up by its id.
    super(() => '')
  }

  /** Opens the node for a rule of the grammar, as the original does, but as a `LeanNode`. */
  override startRule(ruleType: Node['ruleType']): void {
    this.stack.push(new LeanNode(ruleType) as unknown as Node)
  }
}
