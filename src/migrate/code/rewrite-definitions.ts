// Gives English definitions their Sumerish patterns, by edits that touch no byte of a function's body.
import type { Node } from 'oxc-parser'
import type { Range } from '../../parser/step/syntax.js'
import { isFunction } from '../../steps/discovery/parse-code.js'
import { keyName } from '../../steps/discovery/node-names.js'
import { applyEdits, CodeStyle, type CodeEdit } from '../../steps/editing/code-style.js'
import type { CodeFile, DefinitionCall } from '../../steps/editing/find-call.js'
import { capitalise } from '../../text/capitalise.js'
import type { Target } from '../phrasebook/targets.js'
import type { ArgumentValue, EnglishDefinition } from '../survey/dry-run.js'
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
  return (
    targets.length === 1 &&
    !keepsEnglish &&
    !call.call.typeArguments &&
    phrase.passed.every(
      (one, index) =>
        'position' in one && one.position === order[index] && !one.asText && !one.empty,
    )
  )
}

function editInPlace(
  { call, pattern, options }: DefinitionCall,
  target: Target,
  style: CodeStyle,
  imports: SplitImports,
): CodeEdit[] {
  const { definer, source } = target.definition
  const separator = /^,\s*/.exec(style.sourceOf({ start: pattern.end, end: call.end }))?.[0] ?? ', '
  const [newPattern, newOptions] = [
    style.string(String(source)),
    printOptions(options, target, style),
  ]
  const replace = ({ start, end }: Node, text: string): CodeEdit => ({ start, end, text })
  return [
    replace(call.callee, imports.nameOf(definer)),
    ...(options
      ? [replace(pattern, newPattern), replace(options, newOptions)]
      : [replace(pattern, newPattern + separator + newOptions)]),
  ]
}

/** The function gets a name, and each phrase a definition that calls it. */
function editWithName(rewrite: Rewrite, style: CodeStyle, imports: SplitImports): CodeEdit[] {
  const { file, call, statement, code } = rewrite.call
  if (rewrite.targets.length === 0 && rewrite.keepsEnglish) return []
  const newLine = style.newLineAt(statement.start)
  // Any other name could stand for another function by the time a step runs.
  const isReference = code.type === 'Identifier' && file.scopes.originOf(code) !== undefined
  const name = isReference ? style.sourceOf(code) : freeName(rewrite, imports.taken)
  const type = (): string =>
    imports.nameOf('PlainFunction') + (call.typeArguments ? style.sourceOf(call.typeArguments) : '')
  const callee =
    isReference && style.isTyped ? `(${name} as ${imports.nameOf('PlainFunction')})` : name
  const [before, after] = [
    { start: statement.start, end: code.start },
    { start: code.end, end: statement.end },
  ]
  const within = (range: Range) => (comment: Range) =>
    range.start <= comment.start && comment.end <= range.end
  const comments = file.parsed
    .comments()
    .filter(
      (one) =>
        (within(before)(one) || within(after)(one)) &&
        !(rewrite.call.options && within(rewrite.call.options)(one)),
    )
  const statements = [
    ...(rewrite.keepsEnglish
      ? [style.sourceOf(before) + name + style.sourceOf(after)]
      : comments.map((comment) => style.sourceOf(comment))),
    ...rewrite.targets.map((target) =>
      printCallingDefinition(rewrite, target, callee, style, imports).join(newLine),
    ),
  ]
  // The body of an `if` may have had no braces.
  const needsBraces = !/^(?:Program|BlockStatement|StaticBlock|TSModuleBlock)$/.test(
    file.parents.get(statement)?.type ?? '',
  )
  const [open, close] = needsBraces ? [`{${newLine}`, `${newLine}}`] : ['', '']
  if (isReference)
    return [
      { start: statement.start, end: statement.end, text: open + statements.join(newLine) + close },
    ]

  const rest = statements.map((one) => newLine + one).join('') + close
  // TypeScript would no longer know the types of a declared function's `this` and parameters.
  const opening = style.isTyped
    ? undefined
    : /^(?:async\s+)?function\s*\*?\s*(?=\()/.exec(style.sourceOf(code))?.[0]
  if (opening !== undefined) {
    return [
      {
        start: statement.start,
        end: code.start + opening.length,
        text: `${open}${opening.trimEnd()} ${name}`,
      },
      { ...after, text: rest },
    ]
  }
  return [
    { ...before, text: `${open}const ${name}${style.isTyped ? `: ${type()}` : ''} = ` },
    { ...after, text: style.semicolon + rest },
  ]
}

/** Its lines. It hands on the table, doc string or callback too. */
function printCallingDefinition(
  { call, definition }: Rewrite,
  target: Target,
  callee: string,
  style: CodeStyle,
  imports: SplitImports,
): string[] {
  const { phrase, order } = target
  const names = parameterNames(call.code, definition.length, callee)
  const extra = names.slice(phrase.passed.length)
  const nameOfValue = (position: number): string =>
    names[phrase.passed.findIndex((one) => 'position' in one && one.position === position)] ?? ''
  const constant = (value: ArgumentValue): string =>
    typeof value === 'string' ? style.string(value) : String(value)
  const passed = phrase.passed.map((one) => {
    if ('constant' in one) return constant(one.constant)
    const name = nameOfValue(one.position)
    if (one.empty) return `${name} || ${constant(one.empty.constant)}`
    return one.asText ? `String(${name})` : name
  })
  const { definer, source } = target.definition
  const parameters = [...order.map(nameOfValue), ...extra].join(', ')
  return [
    `${imports.nameOf(definer)}(${style.string(String(source))}, ${printOptions(call.options, target, style)}, function (${parameters}) {`,
    `${style.indent}return ${callee}.call(${['this', ...passed, ...extra].join(', ')})${style.semicolon}`,
    `})${style.semicolon}`,
  ]
}

function printOptions(old: Node | undefined, { english }: Target, style: CodeStyle): string {
  const added = `plain: true, english: ${style.string(english)}`
  if (!old) return `{ ${added} }`
  const last = old.type === 'ObjectExpression' ? old.properties.at(-1) : undefined
  if (!last)
    return old.type === 'ObjectExpression'
      ? `{ ${added} }`
      : `{ ...${style.sourceOf(old)}, ${added} }`
  return `${style.sourceOf({ start: old.start, end: last.end })}, ${added}${style.sourceOf({ start: last.end, end: old.end })}`
}

/** The function's own, where it shows them. */
function parameterNames(code: Node, count: number, callee: string): string[] {
  const own = isFunction(code) ? code.params.map(keyName).filter((name) => name !== 'this') : []
  const taken = new Set(['String', ...callee.split(/[^\p{ID_Continue}$]+/u)])
  return Array.from({ length: count }, (_, index) =>
    unusedName(own[index] ?? `value${index + 1}`, taken),
  )
}

/** From the words that its patterns share: `File-{string}-exist-is` gives `fileExist`. */
function freeName({ targets }: Rewrite, taken: Set<string>): string {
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

/** It adds the name to those that are taken. */
function unusedName(wanted: string, taken: Set<string>): string {
  let name = wanted
  for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`
  taken.add(name)
  return name
}
