// How deeply some code nests. The parser is native, and deep nesting would end the whole process.
// So this estimates the height of the syntax tree from the tokens alone, and errs on the high side.
import jsTokens, { type JSXToken, type Token } from 'js-tokens'
import { NestingLevel, type Opener } from './nesting-level.js'

export type CodeLanguage = 'ts' | 'tsx' | 'jsx'

/** Whether the syntax tree of some code may be higher than `limit`, going by its tokens alone. */
export function nestsDeeperThan(code: string, language: CodeLanguage, limit: number): boolean {
  // Each level takes at least one character.
  if (code.length <= limit) return false
  const isTyped = language !== 'jsx'
  const estimate = new Estimate(isTyped)
  const source = isTyped ? asJavaScriptTokens(code) : code
  for (const token of jsTokens(source, { jsx: language !== 'ts' })) {
    estimate.add(token)
    if (estimate.heightSoFar > limit) return true
  }
  return estimate.finalHeight() > limit
}

/**
 * Rewrites the bits of TypeScript that the JavaScript tokenizer would misread. It would take the
 * slash of `count! / 2` for the start of a regular expression, and the `<T,>` of a generic function
 * for an element.
 */
function asJavaScriptTokens(code: string): string {
  // `count! / 2` becomes `count._ / 2`, which nests as deeply.
  const nonNullMarks = /(?<=[\w$)\]])!+(?=\s*[/<])/g
  const withoutMarks = code.replace(nonNullMarks, (marks) => '._'.repeat(marks.length))

  // The `<` of `<T,>`, `<T = U>`, `<T extends U>` or `<T>(` becomes `_<`, and so reads as a comparison.
  const typeParametersStart = /(?<![\w$])<(?=(?:const )?([\w$]+)(?:\s*[,=]|\s+extends\s|>\s*\())/g
  // But with a `</T` somewhere, `T` is an element after all.
  const closedTags = new Set(code.match(/(?<=<\/)[\w$]+/g))
  return withoutMarks.replace(typeParametersStart, (_, name: string) =>
    closedTags.has(name) ? '<' : '_<',
  )
}

const words = (list: string): Set<string> => new Set(list.split(' '))
const OPENING_BRACKETS = words('( [ {')
const CLOSING_BRACKETS = words(') ] }')
const MAY_BE_POSTFIX = words('++ -- !')
const WITH_HEADER = words('if for while with')
const CONTROLS = words('if for while with do else')
const BETWEEN_VALUES = words('in instanceof as satisfies extends')
const BEFORE_A_VALUE = words('new typeof void await yield delete keyof readonly function class')

function isSpaceOrComment(type: string): boolean {
  return type === 'WhiteSpace' || type === 'LineTerminatorSequence' || type.endsWith('Comment')
}

class Estimate {
  private readonly outer: NestingLevel[] = []
  private level = new NestingLevel('bracket')
  /** The last two tokens, without spaces and comments. */
  private previous = ''
  private beforePrevious = ''
  private isAfterValue = false
  private isOnNewLine = false

  constructor(private readonly isTyped: boolean) {}

  /** The least that the final height will be. It may still grow as the open brackets close. */
  get heightSoFar(): number {
    return this.outer.length + this.level.height
  }

  /** The height of the whole tree, once any brackets that are still open have been closed. */
  finalHeight(): number {
    while (this.outer.length > 0) this.close()
    return this.level.height
  }

  /** Counts the next token of the code towards the height. */
  add({ type, value }: Token | JSXToken): void {
    if (isSpaceOrComment(type)) {
      if (value.includes('\n')) this.isOnNewLine = true
      return
    }
    // `for await (` has its header as `for (` does.
    if (value === 'await' && this.previous === 'for') return

    // The `if` of `options.if` is no keyword.
    const isAfterDot = this.previous === '.' || this.previous === '?.'
    const isPropertyName = type === 'IdentifierName' && isAfterDot
    if (isPropertyName) this.isAfterValue = true
    else this.isAfterValue = this.addByType(type, value)

    this.beforePrevious = this.previous
    this.previous = isPropertyName || type === 'JSXText' ? '' : value
    this.isOnNewLine = false
  }

  /** Counts a token, and says whether it ends a value, as `cart` and `)` do and `+` doesn't. */
  private addByType(type: string, value: string): boolean {
    if (type === 'Punctuator') return this.addPunctuator(value)
    if (type === 'JSXPunctuator') return this.addPunctuatorOfTag(value)
    if (type.startsWith('JSX')) return false
    if (type.includes('Template')) return this.addTemplatePart(type)
    return this.addWordOrLiteral(value)
  }

  /** Counts a bracket, a separator or an operator, and says whether it ends a value. */
  private addPunctuator(mark: string): boolean {
    if (OPENING_BRACKETS.has(mark)) {
      const opensHeader = mark === '(' && WITH_HEADER.has(this.previous)
      this.open(opensHeader ? 'header' : 'bracket')
      return false
    }
    // The `)` of `if (ready)` ends no value: a statement follows.
    if (CLOSING_BRACKETS.has(mark)) return this.closeBracket() !== 'header'
    const closesTypeArguments = this.level.opener === '<' && /^>+$/.test(mark)
    if (closesTypeArguments) {
      this.closeAngles(mark.length)
      return true
    }

    if (mark === ';') this.endStatement()
    else if (mark === ',') this.level.endExpression()
    else if (mark === '<' && this.isTyped) this.open('<')
    else if (!this.joinsLiteralTypes(mark)) this.level.addOperator()
    // As in `count++` or `cart!`.
    return MAY_BE_POSTFIX.has(mark) && this.isAfterValue && !this.isOnNewLine
  }

  /**
   * Counts a mark of a JSX tag, and says whether it ends a value. `<a>` opens a level, and `</a>`
   * or `/>` closes it.
   */
  private addPunctuatorOfTag(mark: string): boolean {
    // The `<` of a closing tag has opened a level of its own.
    if (mark === '/' && this.previous === '<') this.close()
    if (mark === '<') this.open('element')
    else if (mark === '{') this.open('bracket')
    else if (mark === '}' || mark === '/') this.closeBracket()
    else if (mark === '.') this.level.addOperator()
    return mark === '>'
  }

  /**
   * Counts a stretch of a template literal, and says whether it ends a value. The stretches act as
   * brackets around the `${…}` expressions, which stand side by side.
   */
  private addTemplatePart(type: string): boolean {
    if (type === 'TemplateHead') this.open('bracket')
    else if (type === 'TemplateMiddle') this.endStatement()
    else if (type === 'TemplateTail') this.closeBracket()
    else this.level.addOperator()
    return type === 'TemplateTail' || type === 'NoSubstitutionTemplate'
  }

  /** Counts a keyword, a name or a literal, and says whether it ends a value. */
  private addWordOrLiteral(word: string): boolean {
    const namesTypeAlias = this.previous === 'type' && !BETWEEN_VALUES.has(word)
    if (this.startsStatement(word)) this.endStatement()
    else if (namesTypeAlias) this.level.isInTypeAlias = true

    // In `(): void`, the word is a type, and no operator that waits for a value.
    if (word === 'void' && this.isAtReturnType()) return true
    const isControl = CONTROLS.has(word)
    const isOperator = BETWEEN_VALUES.has(word) || BEFORE_A_VALUE.has(word)
    if (isControl) this.level.addControl(word)
    if (isOperator) this.level.addOperator()
    return !isControl && !isOperator
  }

  /**
   * Whether a mark is the `|` of a union such as `type Size = 'small' | 'large'`, which adds no
   * level.
   */
  private joinsLiteralTypes(mark: string): boolean {
    if (mark !== '|' || !this.level.isInTypeAlias) return false
    const followsStringOrNumber = /^["'\d]/.test(this.previous)
    return followsStringOrNumber
  }

  /** Whether a word starts a statement although no semicolon has ended the last one. */
  private startsStatement(word: string): boolean {
    if (word === 'case') return true
    if (!this.isAfterValue || BETWEEN_VALUES.has(word)) return false
    return this.isOnNewLine || this.previous === '}'
  }

  /** Whether the next token follows `):` or `) =>` in TypeScript. */
  private isAtReturnType(): boolean {
    return (
      this.isTyped &&
      this.beforePrevious === ')' &&
      (this.previous === ':' || this.previous === '=>')
    )
  }

  private open(opener: Opener): void {
    this.outer.push(this.level)
    this.level = new NestingLevel(opener)
  }

  /**
   * Closes the innermost level, adds its height to the level around it, and gives what had opened
   * it.
   */
  private close(): Opener {
    const inner = this.level
    const parent = this.outer.pop()
    parent?.addBracket(inner)
    this.level = parent ?? inner
    return inner.opener
  }

  /** Closes up to `count` levels that a `<` has opened. `>>` closes two. */
  private closeAngles(count: number): void {
    for (let closed = 0; closed < count && this.level.opener === '<'; closed++) this.close()
  }

  /**
   * Closes the innermost bracket, and gives what had opened it. Any `<` that is still open inside
   * it was a comparison, and is closed first.
   */
  private closeBracket(): Opener {
    this.closeAngles(Infinity)
    return this.close()
  }

  /** Ends a statement. Any `<` that is still open was a comparison, and is closed first. */
  private endStatement(): void {
    this.closeAngles(Infinity)
    this.level.endStatement()
  }
}
