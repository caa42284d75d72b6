// Gives English definitions their Sumerish patterns, by edits that touch no byte of a function's body.
import type { Node } from 'oxc-parser'
import type { Range } from '../../parser/step/syntax.js'
import { keyName } from '../../steps/discovery/node-names.js'
import { isFunction, isWithin } from '../../steps/discovery/parse-code.js'
import { CodeStyle } from '../../steps/editing/code-style.js'
import type { CodeFile, DefinitionCall } from '../../steps/editing/find-call.js'
import { capitalise } from '../../text/capitalise.js'
import { applyEdits, replaceRange, type Edit } from '../../text/edits.js'
import type { Target } from '../phrasebook/targets.js'
import type { ArgumentValue, EnglishDefinition } from '../survey/dry-run.js'
import type { Passed } from '../survey/phrases.js'
import { SplitImports } from './split-imports.js'

/** An English definition, and what becomes of it. */
export interface Rewrite {
  readonly call: DefinitionCall
  readonly definition: EnglishDefinition
  /** One for each phrase that needs a new definition. */
  readonly targets: readonly Target[]
  /** Some steps still need the English pattern. */
  readonly keepsEnglish: boolean
}

/** The new text of the file that holds these definitions. */
export function rewriteDefinitions(file: CodeFile, rewrites: readonly Rewrite[]): string {
  const style = new CodeStyle(file)
  const replaced = rewrites.flatMap(({ call, keepsEnglish }) =>
    keepsEnglish ? [] : call.call.callee,
  )
  const imports = new SplitImports(file, style, replaced)
  const edits = rewrites.flatMap((rewrite) => {
    const [only] = rewrite.targets
    return only && canStayInPlace(rewrite, only)
      ? editInPlace(rewrite.call, only, style, imports)
      : editWithName(rewrite, style, imports)
  })
  return applyEdits(file.text, [...edits, ...imports.edits()])
}

/** Whether the function gets from the new pattern just what it got from the old one. */
function canStayInPlace(
  { call, targets, keepsEnglish }: Rewrite,
  { phrase, order }: Target,
): boolean {
  if (targets.length !== 1 || keepsEnglish || call.call.typeArguments) return false
  return phrase.passed.every((passed, index) => {
    if ('constant' in passed) return false
    return passed.position === order[index] && !passed.asText && !passed.empty
  })
}

/** `Given('I log in', code)` becomes `Given('Login-do', { plain: true, english: 'I log in' }, code)`. */
function editInPlace(
  { call, pattern, options }: DefinitionCall,
  target: Target,
  style: CodeStyle,
  imports: SplitImports,
): Edit[] {
  const { definer, source } = target.definition
  const calleeEdit = replaceRange(call.callee, imports.nameOf(definer))
  const newPattern = style.string(String(source))
  const newOptions = printOptions(options, target, style)
  if (options)
    return [calleeEdit, replaceRange(pattern, newPattern), replaceRange(options, newOptions)]

  const afterPattern = style.sourceOf({ start: pattern.end, end: call.end })
  const separator = /^,\s*/.exec(afterPattern)?.[0] ?? ', '
  return [calleeEdit, replaceRange(pattern, newPattern + separator + newOptions)]
}

/** The function gets a name, and each phrase a definition that calls it. */
function editWithName(rewrite: Rewrite, style: CodeStyle, imports: SplitImports): Edit[] {
  if (rewrite.targets.length === 0 && rewrite.keepsEnglish) return []
  const { file, statement, code } = rewrite.call
  const newLine = style.newLineAt(statement.start)
  // The body of an `if` may have had no braces.
  const needsBraces = !HOLDS_STATEMENTS.test(file.parents.get(statement)?.type ?? '')
  const open = needsBraces ? `{${newLine}` : ''
  const close = needsBraces ? `${newLine}}` : ''

  const printStatements = (name: string, callee: string): string => {
    const definitions = rewrite.targets.flatMap((target) =>
      printCallingDefinition(rewrite, target, callee, style, imports),
    )
    return [...printRemains(rewrite, name, style), ...definitions].join(newLine)
  }

  // Any other name could stand for another function by the time a step runs.
  const hasLastingName = code.type === 'Identifier' && file.scopes.originOf(code) !== undefined
  if (hasLastingName) {
    const name = style.sourceOf(code)
    const callee = style.isTyped ? `(${name} as ${imports.nameOf('PlainFunction')})` : name
    return [replaceRange(statement, open + printStatements(name, callee) + close)]
  }

  const name = nameForFunction(rewrite, imports.taken)
  const statements = printStatements(name, name)
  const rest = statements === '' ? close : newLine + statements + close
  const { before, after } = aroundCode(rewrite.call)

  // TypeScript would no longer know the types of a declared function's `this` and parameters.
  const keywords = style.isTyped ? undefined : ANONYMOUS_FUNCTION.exec(style.sourceOf(code))?.[0]
  if (keywords !== undefined) {
    const upToParameters = { start: statement.start, end: code.start + keywords.length }
    return [
      replaceRange(upToParameters, `${open}${keywords.trimEnd()} ${name}`),
      replaceRange(after, rest),
    ]
  }

  const annotation = style.isTyped ? `: ${printFunctionType(rewrite.call, style, imports)}` : ''
  return [
    replaceRange(before, `${open}const ${name}${annotation} = `),
    replaceRange(after, style.habits.semicolon + rest),
  ]
}

const HOLDS_STATEMENTS = /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock)$/

/** The `async function ` of `async function (user) {}`. */
const ANONYMOUS_FUNCTION = /^(?:async\s+)?function\s*\*?\s*(?=\()/

/** The stretches of a definition's statement on either side of its function. */
function aroundCode({ statement, code }: DefinitionCall): { before: Range; after: Range } {
  return {
    before: { start: statement.start, end: code.start },
    after: { start: code.end, end: statement.end },
  }
}

/** What is left of the English definition: all of it, with its function's name, or only its comments. */
function printRemains({ call, keepsEnglish }: Rewrite, name: string, style: CodeStyle): string[] {
  const { before, after } = aroundCode(call)
  if (keepsEnglish) return [style.sourceOf(before) + name + style.sourceOf(after)]
  // The options are copied to the new definitions, with their comments.
  const isInOptions = (comment: Range): boolean =>
    call.options !== undefined && isWithin(comment, call.options)
  return call.file.parsed
    .comments()
    .filter((comment) => isWithin(comment, before) || isWithin(comment, after))
    .filter((comment) => !isInOptions(comment))
    .map((comment) => style.sourceOf(comment))
}

/** `PlainFunction<World>`, for `Given<World>(...)`. */
function printFunctionType(
  { call }: DefinitionCall,
  style: CodeStyle,
  imports: SplitImports,
): string {
  const typeArguments = call.typeArguments ? style.sourceOf(call.typeArguments) : ''
  return imports.nameOf('PlainFunction') + typeArguments
}

/** The lines of a definition that calls the old function. It hands on the table, doc string or callback too. */
function printCallingDefinition(
  { call, definition }: Rewrite,
  target: Target,
  callee: string,
  style: CodeStyle,
  imports: SplitImports,
): string[] {
  const { phrase, order } = target
  const names = parameterNames(call.code, definition.length, callee)
  // The parameters after the text's values: a table, a doc string or a callback.
  const extra = names.slice(phrase.passed.length)
  const nameOfValue = (position: number): string => {
    const index = phrase.passed.findIndex(
      (passed) => 'position' in passed && passed.position === position,
    )
    return names[index] ?? ''
  }
  const printConstant = (value: ArgumentValue): string =>
    typeof value === 'string' ? style.string(value) : String(value)
  const printArgument = (passed: Passed): string => {
    if ('constant' in passed) return printConstant(passed.constant)
    const name = nameOfValue(passed.position)
    if (passed.empty) return `${name} || ${printConstant(passed.empty.constant)}`
    return passed.asText ? `String(${name})` : name
  }

  const definer = imports.nameOf(target.definition.definer)
  const pattern = style.string(String(target.definition.source))
  const options = printOptions(call.options, target, style)
  const parameters = [...order.map(nameOfValue), ...extra].join(', ')
  const values = ['this', ...phrase.passed.map(printArgument), ...extra].join(', ')
  const { indent, semicolon } = style.habits
  return [
    `${definer}(${pattern}, ${options}, function (${parameters}) {`,
    `${indent}return ${callee}.call(${values})${semicolon}`,
    `})${semicolon}`,
  ]
}

/** The old options, such as `{ timeout: 5000 }`, with `plain` and `english` added. */
function printOptions(old: Node | undefined, { english }: Target, style: CodeStyle): string {
  const added = `plain: true, english: ${style.string(english)}`
  if (!old) return `{ ${added} }`
  if (old.type !== 'ObjectExpression') return `{ ...${style.sourceOf(old)}, ${added} }`
  const last = old.properties.at(-1)
  if (!last) return `{ ${added} }`
  const upToLast = style.sourceOf({ start: old.start, end: last.end })
  const afterLast = style.sourceOf({ start: last.end, end: old.end })
  return `${upToLast}, ${added}${afterLast}`
}

/** Names for `count` parameters: the function's own where it shows them, or else `value1` and so on. */
function parameterNames(code: Node, count: number, callee: string): string[] {
  const own = isFunction(code) ? code.params.map(keyName).filter((name) => name !== 'this') : []
  // A parameter must not hide a name that the calling definition's body uses.
  const taken = new Set(['String', ...callee.split(/[^\p{ID_Continue}$]+/u)])
  return Array.from({ length: count }, (_, index) =>
    unusedName(own[index] ?? `value${index + 1}`, taken),
  )
}

/** An unused name, from the words that the new patterns share: `File-{string}-exist-is` gives `fileExist`. */
function nameForFunction({ targets }: Rewrite, taken: Set<string>): string {
  const [own = [], ...others] = targets.map(({ definition }) =>
    definition.pattern.shape
      .flatMap(({ stem }) => stem)
      .flatMap(({ type, text }) =>
        type === 'word' && /^\p{ID_Start}\p{ID_Continue}*$/u.test(text) ? text.toLowerCase() : [],
      ),
  )
  const words = own.filter((word) => others.every((all) => all.includes(word)))
  const [first = 'shared', ...rest] = words.slice(0, 5)
  // A single word could be a reserved one, or hide a global.
  return unusedName(first + (rest.length > 0 ? rest.map(capitalise).join('') : 'Step'), taken)
}

/** The wanted name, with a number after it if it is taken. The result is added to `taken`. */
function unusedName(wanted: string, taken: Set<string>): string {
  let name = wanted
  for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`
  taken.add(name)
  return name
}
