// How deeply some code nests. The parser is native, and deep nesting would end the whole process.
// So this estimates the height of the syntax tree from the tokens alone, and errs on the high side.
import jsTokens, { type JSXToken, type Token } from 'js-tokens'
import { NestingLevel, type Opener } from './nesting-level.js'

export type CodeLanguage = 'ts' | 'tsx' | 'jsx'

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
 * The tokenizer knows no TypeScript. It would take the slash of `count! / 2` for the start of a
 * regular expression, and the `<T,>` of a generic function for an element.
 */
function asJavaScriptTokens(code: string): string {
  const closedTags = new Set(code.match(/(?<=<\/)[\w$]+/g))
  // `count! / 2` becomes `count._ / 2`. And `<T,>` becomes `_<T,>`, unless there is a `</T`.
  return code
    .replace(/(?<=[\w$)\]])!+(?=\s*[/<])/g, (marks) => '._'.repeat(marks.length))
    .replace(
      /(?<![\w$])<(?=(?:const )?([\w$]+)(?:\s*[,=]|\s+extends\s|>\s*\())/g,
      (bracket, name: string) => (closedTags.has(name) ? bracket : `_${bracket}`),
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

  /** It may still grow as the open brackets close. */
  get heightSoFar(): number {
    return this.outer.length + this.level.height
  }

  finalHeight(): number {
    while (this.outer.length > 0) this.close()
    return this.level.height
  }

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

  // Each of the next five methods says whether its token ends a value.

  private addByType(type: string, value: string): boolean {
    if (type === 'Punctuator') return this.addPunctuator(value)
    if (type === 'JSXPunctuator') return this.addPunctuatorOfTag(value)
    if (type.startsWith('JSX')) return false
    if (type.includes('Template')) return this.addTemplatePart(type)
    return this.addWordOrLiteral(value)
  }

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

  /** `<a>` opens a level, and `</a>` or `/>` closes it. */
  private addPunctuatorOfTag(mark: string): boolean {
    // The `<` of a closing tag has opened a level of its own.
    if (mark === '/' && this.previous === '<') this.close()
    if (mark === '<') this.open('element')
    else if (mark === '{') this.open('bracket')
    else if (mark === '}' || mark === '/') this.closeBracket()
    else if (mark === '.') this.level.addOperator()
    return mark === '>'
  }

  private addTemplatePart(type: string): boolean {
    if (type === 'TemplateHead') this.open('bracket')
    else if (type === 'TemplateMiddle') this.endStatement()
    else if (type === 'TemplateTail') this.closeBracket()
    else this.level.addOperator()
    return type === 'TemplateTail' || type === 'NoSubstitutionTemplate'
  }

  private addWordOrLiteral(word: string): boolean {
    if (this.startsStatement(word)) this.endStatement()
    else if (this.previous === 'type' && !BETWEEN_VALUES.has(word)) this.level.isInTypeAlias = true

    // In `(): void`, the word is a type, and no operator that waits for a value.
    if (word === 'void' && this.isAtReturnType()) return true
    if (CONTROLS.has(word)) this.level.addControl(word)
    else if (BETWEEN_VALUES.has(word) || BEFORE_A_VALUE.has(word)) this.level.addOperator()
    else return true
    return false
  }

  /** As the `|` of `type Size = 'small' | 'large'` does. */
  private joinsLiteralTypes(mark: string): boolean {
    return mark === '|' && this.level.isInTypeAlias && /^["'\d]/.test(this.previous)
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

  /** Gives what had opened the level. */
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

  /** Here and at the end of a statement, a `<` that is still open was a comparison. */
  private closeBracket(): Opener {
    this.closeAngles(Infinity)
    return this.close()
  }

  private endStatement(): void {
    this.closeAngles(Infinity)
    this.level.endStatement()
  }
}
