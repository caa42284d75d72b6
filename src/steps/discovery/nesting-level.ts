/** `header` is the condition of an `if` or a loop, and `<` opens type arguments or is a comparison. */
export type Opener = 'bracket' | 'header' | 'element' | '<'

/** The inside of one pair of brackets, or a whole file, and how high its syntax tree may be. */
export class NestingLevel {
  /** In `type A = 'a' | 'b' | 'c'`, the members stand side by side. */
  isInTypeAlias = false
  /** The operators of the current expression. Each `+` of `a + b + c` is one level of the tree. */
  private operators = 0
  /** The height of the highest bracket in that expression. */
  private highestBracket = 0
  /** The `if`, `for` and `else` that the current statement stands under. */
  private controls = 0
  /** What `controls` was at the last `if`. An `else` goes on from there. */
  private controlsOfIf = 0
  private highestSoFar = 0

  constructor(readonly opener: Opener) {}

  /** How high the syntax tree of this level may be, going by its tokens so far. */
  get height(): number {
    return Math.max(this.highestSoFar, this.controls + this.operators + this.highestBracket)
  }

  addOperator(): void {
    this.operators++
  }

  /**
   * Counts a keyword such as `if` or `for`, whose statement stands one level deeper. An `else` goes
   * back to the depth of its `if`, so that a chain of `else if` keeps growing.
   */
  addControl(keyword: string): void {
    if (keyword === 'else') this.controls = Math.max(this.controls, this.controlsOfIf)
    else this.controls++
    if (keyword === 'if') this.controlsOfIf = this.controls
  }

  /**
   * Takes in a pair of brackets that has just closed. Like an operator, it adds a level: `a()()`.
   */
  addBracket(inner: NestingLevel): void {
    this.operators++
    this.highestBracket = Math.max(this.highestBracket, inner.height)
    // The children and attributes of an element stand side by side.
    if (this.opener === 'element') this.endExpression()
  }

  /** Keeps the height of the expression that has ended, and starts to count the next from zero. */
  endExpression(): void {
    this.highestSoFar = this.height
    this.operators = 0
    this.highestBracket = 0
  }

  endStatement(): void {
    this.endExpression()
    this.controls = 0
    this.isInTypeAlias = false
  }
}
