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
import type { ArgumentSource } from '../survey/phrases.js'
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
  const replacedCallees = rewrites
    .filter(({ keepsEnglish }) => !keepsEnglish)
    .map(({ call }) => call.call.callee)
  const imports = new SplitImports(file, style, replacedCallees)
  const edits = rewrites.flatMap((rewrite) => {
    const [target] = rewrite.targets
    if (target && canEditInPlace(rewrite, target))
      return editInPlace(rewrite.call, target, style, imports)
    return editAsNamedFunction(rewrite, style, imports)
  })
  return applyEdits(file.text, [...edits, ...imports.edits()])
}

/**
 * Whether a definition can simply swap its pattern: it becomes exactly one Sumerish definition, which
 * gives the function the same arguments in the same order.
 */
function canEditInPlace(
  { call, targets, keepsEnglish }: Rewrite,
  { phrase, valuePositions }: Target,
): boolean {
  // A type argument, as in `Given<World>(…)`, moves to the type of a named function.
  if (targets.length !== 1 || keepsEnglish || call.call.typeArguments) return false
  return phrase.argumentSources.every((source, index) => {
    if ('constant' in source) return false
    const needsConverting = source.asText || source.whenEmpty !== undefined
    return source.position === valuePositions[index] && !needsConverting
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

  // The new options are set off as the function is: by a space, or on a line of their own.
  const afterPattern = style.sourceOf({ start: pattern.end, end: call.end })
  const separator = /^,\s*/.exec(afterPattern)?.[0] ?? ', '
  return [calleeEdit, replaceRange(pattern, newPattern + separator + newOptions)]
}

/**
 * Takes the function out of its English definition and names it, so that several definitions can
 * share it. Each target gets a Sumerish definition that calls the function by that name.
 */
function editAsNamedFunction(rewrite: Rewrite, style: CodeStyle, imports: SplitImports): Edit[] {
  if (rewrite.targets.length === 0 && rewrite.keepsEnglish) return []
  const { file, statement, code } = rewrite.call
  const newLine = style.newLineAt(statement.start)
  // One statement becomes several, so as the bare body of an `if` it needs braces.
  const needsBraces = !HOLDS_STATEMENTS.test(file.parents.get(statement)?.type ?? '')
  const open = needsBraces ? `{${newLine}` : ''
  const close = needsBraces ? `${newLine}}` : ''

  // `callee` is the function's name as the new definitions call it, perhaps with a cast.
  const printStatements = (name: string, callee: string): string => {
    const definitions = rewrite.targets.flatMap((target) =>
      printCallingDefinition(rewrite, target, callee, style, imports),
    )
    return [...printRemains(rewrite, name, style), ...definitions].join(newLine)
  }

  // A function that is passed by name keeps that name, unless the variable could change before a step runs.
  const hasLastingName = code.type === 'Identifier' && file.scopes.originOf(code) !== undefined
  if (hasLastingName) {
    const name = style.sourceOf(code)
    const callee = style.isTyped ? `(${name} as ${imports.nameOf('PlainFunction')})` : name
    return [replaceRange(statement, open + printStatements(name, callee) + close)]
  }

  const name = nameForFunction(rewrite, imports.taken)
  const statements = printStatements(name, name)
  const afterFunction = statements === '' ? close : newLine + statements + close
  const { before, after } = aroundCode(rewrite.call)

  // In JavaScript, `function () {}` becomes the declaration `function name() {}`.
  // Not in TypeScript, which would no longer know the types of its `this` and parameters.
  const keywords = style.isTyped ? undefined : ANONYMOUS_FUNCTION.exec(style.sourceOf(code))?.[0]
  if (keywords !== undefined) {
    const upToParameters = { start: statement.start, end: code.start + keywords.length }
    return [
      replaceRange(upToParameters, `${open}${keywords.trimEnd()} ${name}`),
      replaceRange(after, afterFunction),
    ]
  }

  // Any other function becomes `const name = …`.
  const annotation = style.isTyped ? `: ${printFunctionType(rewrite.call, style, imports)}` : ''
  return [
    replaceRange(before, `${open}const ${name}${annotation} = `),
    replaceRange(after, style.habits.semicolon + afterFunction),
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

/**
 * The lines of a Sumerish definition that calls the English definition's function, such as
 * `When('Door-{string}-open-do', { … }, function (name) { return door.call(this, 'opens', name) })`.
 */
function printCallingDefinition(
  { call, definition }: Rewrite,
  target: Target,
  callee: string,
  style: CodeStyle,
  imports: SplitImports,
): string[] {
  const { argumentSources } = target.phrase
  const parameterCount = definition.length
  const names = parameterNames(call.code, parameterCount, callee)
  // The parameters after the text's values are handed on as they are: a table, a doc string or a callback.
  const extraNames = names.slice(argumentSources.length)
  // A value is named after the old function's parameter that receives it.
  const nameOfValue = (position: number): string => {
    const index = argumentSources.findIndex(
      (source) => 'position' in source && source.position === position,
    )
    return names[index] ?? ''
  }
  const printConstant = (value: ArgumentValue): string =>
    typeof value === 'string' ? style.string(value) : String(value)
  const printArgument = (source: ArgumentSource): string => {
    if ('constant' in source) return printConstant(source.constant)
    const name = nameOfValue(source.position)
    if (source.whenEmpty) return `${name} || ${printConstant(source.whenEmpty.constant)}`
    return source.asText ? `String(${name})` : name
  }

  const definer = imports.nameOf(target.definition.definer)
  const pattern = style.string(String(target.definition.source))
  const options = printOptions(call.options, target, style)
  const parameters = [...target.valuePositions.map(nameOfValue), ...extraNames].join(', ')
  const values = ['this', ...argumentSources.map(printArgument), ...extraNames].join(', ')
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
  const ownNames = isFunction(code)
    ? code.params.map(keyName).filter((name) => name !== 'this')
    : []
  // A parameter must not hide a name that the calling definition's body uses.
  // The callee may hold several, as `(logIn as PlainFunction)` does.
  const namesInCallee = callee.split(/[^\p{ID_Continue}$]+/u)
  const taken = new Set(['String', ...namesInCallee])
  return Array.from({ length: count }, (_, index) =>
    unusedName(ownNames[index] ?? `value${index + 1}`, taken),
  )
}

const MAX_WORDS_IN_NAME = 5
const IDENTIFIER = /^\p{ID_Start}\p{ID_Continue}*$/u

/** An unused name, from the words that the new patterns share: `File-{string}-exist-is` gives `fileExist`. */
function nameForFunction({ targets }: Rewrite, taken: Set<string>): string {
  const [firstPattern = [], ...otherPatterns] = targets.map(wordsOfPattern)
  const sharedWords = firstPattern.filter((word) =>
    otherPatterns.every((words) => words.includes(word)),
  )
  const [firstWord = 'shared', ...laterWords] = sharedWords.slice(0, MAX_WORDS_IN_NAME)
  // A single word could be a reserved word or hide a global, so it gets `Step` after it.
  const ending = laterWords.length > 0 ? laterWords.map(capitalise).join('') : 'Step'
  return unusedName(firstWord + ending, taken)
}

/** The words of a target's pattern that can be part of a name in code, in lower case. */
function wordsOfPattern({ definition }: Target): string[] {
  const segments = definition.pattern.shape.flatMap(({ stem }) => stem)
  const words = segments.filter(({ type, text }) => type === 'word' && IDENTIFIER.test(text))
  return words.map(({ text }) => text.toLowerCase())
}

/** The wanted name, with a number after it if it is taken. The result is added to `taken`. */
function unusedName(wanted: string, taken: Set<string>): string {
  let name = wanted
  for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`
  taken.add(name)
  return name
}
