import type { CallExpression, Node } from 'oxc-parser'
import { FILLERS } from '../../parser/step/loose-words.js'
import { toSuffix } from '../../parser/step/suffixes.js'
import { excerpt, shorten } from '../../text/excerpt.js'
import { wordsOf } from '../binding/word-index.js'
import { tagsInPath } from '../patterns/path-tags.js'
import type { Definer } from '../patterns/signature.js'
import { evaluate } from './evaluate.js'
import { isAdapter, isForPlaywright, isRunner } from './module-names.js'
import type { Module, Modules } from './modules.js'
import { childrenOf, type ParsedCode } from './parse-code.js'
import { keyName, type Scopes } from './scope.js'
import type { FilePlace, FoundDefinitions, SourceFile } from './source-definition.js'
import { propertyOf, textOf, type StaticValue } from './static-value.js'
import { resultOfFunction, verdictsMisusedBy } from './verdict-uses.js'

const DEFINERS = new Set<string | undefined>(['Given', 'When', 'Then', 'defineStep', 'Step'])
const BRANCHES = new Set([
  'IfStatement',
  'SwitchStatement',
  'ConditionalExpression',
  'LogicalExpression',
])

/** Finds the step definitions and parameter types in JavaScript or TypeScript. It runs none of it. */
export function findDefinitions(files: readonly SourceFile[], modules: Modules): FoundDefinitions {
  const found: FoundDefinitions = {
    sumerish: [],
    plain: [],
    types: [],
    unread: [],
    verdictUses: [],
    notices: [],
    unparsed: [],
    usesPlaywright: false,
  }
  for (const { path } of files) {
    const module = modules.open(path)
    if (module) new Reader(module, found).read()
  }
  return found
}

interface Surroundings {
  /** Under an `if` or the like. */
  readonly branch: boolean
  /** In the function of a step or a hook. */
  readonly callback: boolean
  /** In such a function that the runner calls itself, without this package. */
  readonly runnersCode: boolean
}

class Reader {
  private readonly file: SourceFile
  private readonly parsed: ParsedCode
  private readonly scopes: Scopes

  constructor(
    { file, parsed, scopes }: Module,
    private readonly found: FoundDefinitions,
  ) {
    this.file = file
    this.parsed = parsed
    this.scopes = scopes
  }

  read(): void {
    const { program, error } = this.parsed
    if (!error) {
      this.visit(program, { branch: false, callback: false, runnersCode: false })
      return
    }
    this.found.unparsed.push(error)
    this.unread(error.place, `This file doesn't parse (${error.message})`)
  }

  private visit(node: Node, within: Surroundings): void {
    if (node.type === 'CallExpression' && this.call(node, within)) {
      const callee = evaluate(node.callee, this.scopes)
      const runnersCode = callee?.type === 'import' && isRunner(callee.module)
      within = {
        ...within,
        callback: true,
        runnersCode: within.callback ? within.runnersCode : runnersCode,
      }
    }
    for (const { node: verdict, use } of verdictsMisusedBy(node, this.scopes, within.runnersCode)) {
      const source = this.file.text.slice(verdict.start, verdict.end)
      this.found.verdictUses.push({ place: this.parsed.placeOf(verdict), source, use })
    }
    if (BRANCHES.has(node.type)) within = { ...within, branch: true }
    for (const child of childrenOf(node)) this.visit(child, within)
  }

  /** Says whether it is a call of Cucumber's or ours, whose functions run only later. */
  private call(call: CallExpression, within: Surroundings): boolean {
    const { callee, arguments: args } = call
    const target = evaluate(callee, this.scopes)
    const written = keyName(callee.type === 'MemberExpression' ? callee.property : callee)
    const { module, name = written } = target?.type === 'import' ? target : { module: undefined }
    const isKnown = isAdapter(module) || isRunner(module)
    const [first] = args
    if (first && name === 'defineParameterType') {
      this.parameterType(evaluate(first, this.scopes), this.parsed.placeOf(first))
    } else if (first && args.length > 1 && DEFINERS.has(name)) {
      this.definition(module, name as Definer, first, args.slice(1), within.branch)
      return true
    } else if (first && !isKnown && !within.callback && looksLikeDefinition(call)) {
      // As through `export const And = Then`.
      this.definition(undefined, written as Definer, first, args.slice(1), within.branch)
      return true
    } else {
      this.handedOver([...args, ...(callee.type === 'MemberExpression' ? [callee.object] : [])])
    }
    return isKnown
  }

  /** As in `register(Given)` or `Given.call(...)`. */
  private handedOver(nodes: readonly Node[]): void {
    for (const node of nodes) {
      const value =
        node.type === 'Identifier' || node.type === 'MemberExpression'
          ? evaluate(node, this.scopes)
          : undefined
      if (value?.type !== 'import' || !DEFINERS.has(value.name)) continue
      this.unread(this.parsed.placeOf(node), `${this.quote(node)} is called by other code`)
    }
  }

  private definition(
    module: string | undefined,
    definer: Definer,
    node: Node,
    rest: readonly Node[],
    conditional: boolean,
  ): void {
    const pattern = evaluate(node, this.scopes)
    const place = this.parsed.placeOf(node)
    const source = pattern?.type === 'regexp' ? pattern.regexp : textOf(pattern)
    const forPlaywright = isForPlaywright(module)
    const tags = forPlaywright ? tagsInPath(this.file.path) : undefined
    const options = rest.length > 1 ? evaluate(rest[0], this.scopes) : undefined
    this.found.usesPlaywright ||= forPlaywright
    if (source === undefined) {
      this.unread(place, `The pattern ${this.quote(node)} is computed at run time`, pattern)
    } else if (isAdapter(module)) {
      const flag = (name: string): boolean | undefined => {
        const value = propertyOf(options, name)
        return value?.type === 'boolean' ? value.value : undefined
      }
      // Options that can't be read may say `plain`, which allows a callback.
      const isReadable = rest.length === 1 || options?.type === 'object'
      this.found.sumerish.push({
        place,
        definer,
        source,
        verify: flag('verify') ?? true,
        plain: flag('plain') ?? false,
        conditional,
        tags,
        parameterNames: isReadable
          ? parameterNamesOf(rest.at(-1)).slice(Number(forPlaywright))
          : [],
      })
    } else if (isRunner(module)) {
      // playwright-bdd lets definitions of one text stand side by side, each for its tags.
      const isScoped = forPlaywright && (tags !== undefined || rest.length > 1)
      const code = rest.at(-1)
      const returns = code && resultOfFunction(code, this.scopes)
      this.found.plain.push({
        place,
        source,
        conditional: conditional || isScoped,
        madeWith: definer,
        module,
        returns,
      })
    } else {
      const reason = `The ${definer} of ${excerpt(String(source))} comes from neither sumerish-gherkin nor a runner, as far as can be read`
      this.unread(place, reason, pattern)
    }
  }

  private parameterType(options: StaticValue | undefined, place: FilePlace): void {
    const name = textOf(propertyOf(options, 'name'))
    const regexp = propertyOf(options, 'regexp')
    const regexps = (regexp?.type === 'array' ? regexp.items : [regexp]).map(
      (item) => textOf(propertyOf(item, 'source')) ?? textOf(item),
    )
    // One that can't be read gets its notice at each pattern that uses it.
    if (name !== undefined && regexps.every((source) => source !== undefined)) {
      this.found.types.push({ place, name, regexps })
    }
  }

  private unread(place: FilePlace, reason: string, pattern?: StaticValue): void {
    const fragments = pattern?.type === 'text' ? fragmentsOf(pattern.parts) : []
    const spared = fragments.length > 0 ? 'steps that it may serve are not' : 'no step at all is'
    this.found.unread.push({ fragments })
    this.found.notices.push({ place, message: `${reason}, so ${spared} reported as undefined.` })
  }

  private quote({ start, end }: Node): string {
    const code = this.file.text.slice(start, end)
    return /^[`'"]/.test(code) ? shorten(code) : excerpt(code)
  }
}

/** What a step must contain to match a pattern of which only these stretches are known. */
function fragmentsOf(parts: readonly string[]): string[] {
  const literal = parts.join(' ').replace(/^\s*\[[^\]]*\]:|\{[^{}]*\}/g, ' ')
  if (/[(/]/.test(literal)) return []
  const optional: readonly string[] = FILLERS
  return wordsOf(literal).filter((word) => !toSuffix(word) && !optional.includes(word))
}

function parameterNamesOf(code: Node | undefined): string[] {
  if (code?.type !== 'FunctionExpression' && code?.type !== 'ArrowFunctionExpression') return []
  const end = code.params.findIndex(
    ({ type }) => type === 'AssignmentPattern' || type === 'RestElement',
  )
  return code.params
    .slice(0, end === -1 ? undefined : end)
    .map((one) => keyName(one) ?? '')
    .filter((name) => name !== 'this')
}

/** A plain name, called with a literal pattern first and a function last. A hook's tags are no pattern. */
function looksLikeDefinition({ callee, arguments: args }: CallExpression): boolean {
  const [first] = args
  const isPattern =
    first?.type === 'Literal' &&
    ('regex' in first || (typeof first.value === 'string' && !first.value.includes('@')))
  return (
    callee.type === 'Identifier' && isPattern && /FunctionExpression$/.test(args.at(-1)?.type ?? '')
  )
}
