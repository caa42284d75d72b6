// Gives English definitions their Sumerish patterns. Of a function's body, only the indentation changes.
import type { Node } from 'oxc-parser'
import type { Range } from '../../parser/step/syntax.js'
import { isFunction, isWithin } from '../../steps/discovery/parse-code.js'
import type { CodeFile, DefinitionCall } from '../../steps/editing/find-call.js'
import { applyEdits, insertAt, replaceRange, type Edit } from '../../text/edits.js'
import type { Target } from '../phrasebook/build-target.js'
import type { EnglishDefinition } from '../survey/dry-run.js'
import { optionEntries, printCallingDefinition, type Callee } from './calling-definition.js'
import { mayUseThis } from './function-facts.js'
import { nameForFunction } from './function-name.js'
import { Layout } from './layout.js'
import type { ProjectCode } from './project-code.js'
import { namesIn } from './rename.js'
import { standInFor } from './stand-ins.js'

/** An English definition, and what becomes of it. */
export interface Rewrite {
  readonly call: DefinitionCall
  readonly definition: EnglishDefinition
  /** One for each phrase that needs a new definition. */
  readonly targets: readonly Target[]
  /** Some steps still need the English pattern. */
  readonly keepsEnglish: boolean
}

interface Surroundings {
  readonly layout: Layout
  readonly project: ProjectCode
  /** Every name in the file. */
  readonly taken: Set<string>
}

/** The new text of the file that holds these definitions, with stand-ins for the adapter's exports. */
export function rewriteDefinitions(
  file: CodeFile,
  rewrites: readonly Rewrite[],
  project: ProjectCode,
): string {
  const surroundings = { layout: new Layout(file), project, taken: namesIn(file) }
  const edits = rewrites.flatMap((rewrite) => {
    const [target] = rewrite.targets
    if (target && canEditInPlace(rewrite, target))
      return editInPlace(rewrite.call, target, surroundings.layout)
    const staysAsItIs = !target && rewrite.keepsEnglish
    return staysAsItIs ? [] : editAsNamedFunction(rewrite, surroundings)
  })
  return applyEdits(file.text, edits)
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
function editInPlace(english: DefinitionCall, target: Target, layout: Layout): Edit[] {
  const { call, pattern, options, file } = english
  const callee = standInFor(target.definition.definer)
  const newPattern = layout.string(String(target.definition.source))
  const edits = [replaceRange(call.callee, callee), replaceRange(pattern, newPattern)]

  const [firstOption] = options?.type === 'ObjectExpression' ? options.properties : []
  if (options && firstOption && /\n|\/\*/.test(layout.sourceOf(options))) {
    // Options with lines or comments of their own stay as they are, and the new ones go before them.
    const separator = separatorBetween(options.start, firstOption.start, layout)
    const added = optionEntries(undefined, target, layout).map((entry) => entry + separator)
    return [...edits, insertAt(firstOption.start, added.join(''))]
  }

  // The new options are set off as the function is: by a space, or on a line of their own.
  const next = options ?? english.code
  const separator = separatorBetween(pattern.end, next.start, layout)
  const opening = layout.isSpread(english) ? '' : `${callee}(`
  const before = layout.newLineAt(pattern.start) + opening + newPattern + separator
  const after = options ? file.text.slice(options.end) : separator + file.text.slice(next.start)
  const entries = optionEntries(options, target, layout)
  const newOptions = layout.fitBraces(entries, layout.newLineAt(next.start), before, after)
  const optionsEdit = options
    ? replaceRange(options, newOptions)
    : insertAt(next.start, newOptions + separator)
  return [...edits, optionsEdit]
}

/** A comma and a space, or a comma and a new line where the code has one between the two offsets. */
function separatorBetween(start: number, end: number, layout: Layout): string {
  const hasLineEnd = layout.sourceOf({ start, end }).includes('\n')
  return hasLineEnd ? `,${layout.newLineAt(end)}` : ', '
}

/**
 * Takes the function out of its English definition and names it, so that several definitions can
 * share it. Each target gets a Sumerish definition that calls the function by that name.
 */
function editAsNamedFunction(rewrite: Rewrite, surroundings: Surroundings): Edit[] {
  const { layout, project } = surroundings
  const { file, statement, code, variable } = rewrite.call
  const { open, newLine, close } = roomFor(rewrite.call, layout)
  const source = project.functionOf(rewrite.call)
  const gap = isSetOffByEmptyLine(rewrite.call) ? layout.lineEnd + newLine : newLine

  const printStatements = (name: string, callee: Omit<Callee, 'code' | 'name'>): string => {
    const definitions = rewrite.targets.map((target) =>
      printCallingDefinition(
        rewrite.call,
        target,
        { ...callee, name, code: source },
        layout,
        newLine,
      ),
    )
    const kept = rewrite.keepsEnglish ? [printEnglish(rewrite.call, name, layout)] : []
    const comments = rewrite.keepsEnglish ? [] : commentsAroundCode(rewrite.call, layout)
    return [...comments, [...kept, ...definitions].join(gap)].filter(Boolean).join(newLine)
  }

  // A function that is passed by name keeps that name, unless the variable could change before a step runs.
  const passed = code.type === 'TSAsExpression' ? code.expression : code
  const hasLastingName = passed.type === 'Identifier' && file.scopes.originOf(passed) !== undefined
  if (hasLastingName && !variable) {
    const callee = calleeByName(passed.name, source, file, surroundings)
    const statements = printStatements(layout.sourceOf(code), callee)
    return [replaceRange(statement, open + statements + close)]
  }

  const name = variable?.name ?? nameForFunction(rewrite.targets, surroundings.taken)
  const statements = printStatements(name, { expression: name, typeChecks: 'none' })
  const declaration = declareFunction(rewrite, name, surroundings)
  const afterFunction = declaration.ending + (statements === '' ? '' : gap + statements) + close
  return [
    replaceRange(declaration.upToCode, open + declaration.opening),
    ...layout.reindent(code, newLine),
    replaceRange({ start: code.end, end: statement.end }, afterFunction),
  ]
}

const HOLDS_STATEMENTS =
  /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock|ExportNamedDeclaration)$/

/** One statement becomes several, so as the bare body of an `if` it needs braces. */
function roomFor(
  { file, statement }: DefinitionCall,
  layout: Layout,
): { open: string; newLine: string; close: string } {
  const newLine = layout.newLineAt(statement.start)
  if (HOLDS_STATEMENTS.test(file.parents.get(statement)?.type ?? ''))
    return { open: '', newLine, close: '' }
  const inner = newLine + layout.habits.indent
  return { open: `{${inner}`, newLine: inner, close: `${newLine}}` }
}

/** Whether the file has an empty line before or after a definition. */
function isSetOffByEmptyLine({ file: { text }, statement }: DefinitionCall): boolean {
  const before = text.slice(text.slice(0, statement.start).trimEnd().length, statement.start)
  const after = /^\s*(?=\S)/.exec(text.slice(statement.end))?.[0] ?? ''
  return [before, after].some((space) => /\n\s*\n/.test(space))
}

/** A function that has a name already, and so types of its own. */
function calleeByName(
  name: string,
  source: Node | undefined,
  { path }: CodeFile,
  { layout, project }: Surroundings,
): Omit<Callee, 'code' | 'name'> {
  if (!layout.isTyped) return { expression: name, typeChecks: 'none' }
  if (source)
    return { expression: name, typeChecks: project.checksNull(path) ? 'all' : 'all but null' }
  // Of a function that can't be found, nothing says which values its types would take.
  return { expression: `(${name} as ${standInFor('PlainFunction')})`, typeChecks: 'none' }
}

/** The `async function ` of `async function (user) {}`. */
const ANONYMOUS_FUNCTION = /^(?:async\s+)?function\s*(?=\()/

/** What stands before and after a definition's function once it has a name, and what `opening` replaces. */
function declareFunction(
  rewrite: Rewrite,
  name: string,
  { layout, project }: Surroundings,
): { upToCode: Range; opening: string; ending: string } {
  const { statement, code, variable } = rewrite.call
  // In JavaScript, `function () {}` becomes the declaration `function name() {}`.
  // Not in TypeScript, which would no longer know the types of its `this` and parameters.
  const canDeclare = !layout.isTyped && !variable && isFunction(code)
  const keywords = canDeclare ? ANONYMOUS_FUNCTION.exec(layout.sourceOf(code))?.[0] : undefined
  if (keywords !== undefined) {
    const upToCode = { start: statement.start, end: code.start + keywords.length }
    return { upToCode, opening: `${keywords.trimEnd()} ${name}`, ending: '' }
  }

  const printType = project.isForPlaywright ? printPlaywrightType : printCucumberType
  const annotation = layout.isTyped ? `: ${printType(rewrite, layout)}` : ''
  const keyword = statement.type === 'VariableDeclaration' ? statement.kind : 'const'
  return {
    upToCode: { start: statement.start, end: code.start },
    opening: `${keyword} ${name}${annotation} = `,
    ending: layout.habits.semicolon,
  }
}

/** `PlainFunction<World>`, for `Given<World>(…)`. */
function printCucumberType({ call }: Rewrite, layout: Layout): string {
  const { typeArguments } = call.call
  return standInFor('PlainFunction') + (typeArguments ? layout.sourceOf(typeArguments) : '')
}

/** As in `PlainFunction<typeof When, 'page'>`. */
function printPlaywrightType({ call, definition, targets }: Rewrite, layout: Layout): string {
  const type = standInFor('PlainFunction')
  const definer = `typeof ${standInFor(targets[0]?.definition.definer ?? 'When')}`
  const fixtures = definition.fixtures?.map((name) => layout.string(name)).join(' | ')
  if (fixtures) return `${type}<${definer}, ${fixtures}>`
  return mayUseThis(call.code) ? `${type}<${definer}>` : type
}

/** The English definition, with its function's name in place of the function. */
function printEnglish({ call, code }: DefinitionCall, name: string, layout: Layout): string {
  const before = layout.sourceOf({ start: call.start, end: code.start })
  const after = layout.sourceOf({ start: code.end, end: call.end })
  return before + name + after + layout.habits.semicolon
}

/** The comments of a definition that stand outside its function. */
function commentsAroundCode({ file, statement, code }: DefinitionCall, layout: Layout): string[] {
  return file.parsed
    .comments()
    .filter((comment) => isWithin(comment, statement) && !isWithin(comment, code))
    .map((comment) => layout.sourceOf(comment))
}
