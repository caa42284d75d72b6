// Writes down what a call defines, or why that can't be known.
import type { Node } from 'oxc-parser'
import { FILLERS } from '../../parser/step/loose-words.js'
import { toSuffix } from '../../parser/step/suffixes.js'
import { excerpt, shorten } from '../../text/excerpt.js'
import type { FoundDefinitions, Notice, VerdictUse } from '../definitions/source-definition.js'
import { tagsOfDefinition } from '../patterns/path-tags.js'
import type { Definer } from '../patterns/signature.js'
import { wordsOf } from '../patterns/word-index.js'
import type { CallSite, Operand } from './call-site.js'
import { isForPlaywright, isRunner } from './module-names.js'
import type { Module } from './modules.js'
import { keyName } from './scope.js'
import { propertyOf, settled, textOf, type StaticValue } from './static-value.js'
import { resultOfFunction } from './verdict-uses.js'

export class DefinitionRecord {
  readonly found: FoundDefinitions = {
    sumerish: [],
    native: [],
    types: [],
    unread: [],
    verdictUses: [],
    unparsed: [],
    usesPlaywright: false,
  }

  /** Says whether its pattern could be read. `from` is the module that its function comes from. */
  definition(
    site: CallSite,
    from: string | undefined,
    definer: Definer,
    operands: readonly Operand[],
  ): boolean {
    const [first, ...rest] = operands
    const pattern = settled(site.valueOf(first))
    const source = pattern?.type === 'regexp' ? pattern.regexp : textOf(pattern)
    const forPlaywright = isForPlaywright(from)
    this.found.usesPlaywright ||= forPlaywright
    if (source === undefined) return false

    const { call, module } = site.outermost
    const shown =
      first?.module === module && first.node.start >= call.start && first.node.end <= call.end
        ? first.node
        : call
    const common = { place: module.parsed.placeOf(shown), source, isShared: module.isShared }
    const callee = forPlaywright ? site.valueOf(site.callee) : undefined
    const bddOptions = callee?.type === 'import' ? callee.bddOptions : undefined
    const tags = forPlaywright
      ? tagsOfDefinition(site.module.file.path, bddOptions?.tags)
      : undefined
    const takesFixtures = forPlaywright && bddOptions?.hasWorld !== true
    const code = rest.at(-1)
    if (isRunner(from)) {
      // playwright-bdd lets definitions of one text stand side by side, each for its tags.
      const isScoped = forPlaywright && (tags !== undefined || rest.length > 1)
      this.found.native.push({
        ...common,
        conditional: site.conditional || isScoped,
        madeWith: definer,
        module: from,
        returns: code && resultOfFunction(code.node, code.module.scopes),
      })
      return true
    }
    const given = rest.length > 1 ? settled(site.valueOf(rest[0])) : undefined
    const options = knownOptionsOf(given)
    // Options that can't be read may say `plain`, which allows a callback.
    const isReadable = rest.length === 1 || given?.type === 'object'
    this.found.sumerish.push({
      ...common,
      definer,
      verify: options.verify !== false,
      plain: options.plain === true,
      options,
      conditional: site.conditional,
      tags,
      parameterNames: isReadable ? parameterNamesOf(code?.node).slice(Number(takesFixtures)) : [],
    })
    return true
  }

  /** Says whether it could be read. One that can't gets its notice at each pattern that uses it. */
  parameterType(site: CallSite, operand: Operand): boolean {
    const options = settled(site.valueOf(operand))
    const name = textOf(propertyOf(options, 'name'))
    const regexp = settled(propertyOf(options, 'regexp'))
    const items = (regexp?.type === 'array' ? regexp.items : [regexp]).map(settled)
    const regexps = items.map((item) => textOf(propertyOf(item, 'source')) ?? textOf(item))
    if (name === undefined || !regexps.every((source) => source !== undefined)) return false
    const flags = items.map((item) => (item?.type === 'regexp' ? item.regexp.flags : '')).join('')
    const place = operand.module.parsed.placeOf(operand.node)
    this.found.types.push({ place, name, regexps, flags, conditional: site.conditional })
    return true
  }

  verdictUse(node: Node, { file, parsed }: Module, use: VerdictUse['use']): void {
    const source = file.text.slice(node.start, node.end)
    this.found.verdictUses.push({ place: parsed.placeOf(node), source, use })
  }

  unparsed(error: Notice): void {
    this.found.unparsed.push(error)
    this.found.unread.push({
      place: error.place,
      reason: `This file doesn't parse (${error.message})`,
      fragments: [],
    })
  }

  computedPattern(site: CallSite, from: string | undefined, pattern: Operand): void {
    const reason = `The pattern ${quote(pattern.node, pattern.module)} is computed at run time`
    this.unread(pattern.node, pattern.module, reason, site.valueOf(pattern), isRunner(from))
  }

  strangeDefiner(site: CallSite, name: string, pattern: Operand): void {
    const reason = `The ${name} of ${quote(pattern.node, pattern.module)} comes from neither sumerish-gherkin nor a runner, as far as can be read`
    this.unread(pattern.node, pattern.module, reason, site.valueOf(pattern))
  }

  handedOver(node: Node, module: Module): void {
    this.unread(node, module, `${quote(node, module)} is called by other code`)
  }

  unreadSetUp(call: Node, module: Module, why: string): void {
    this.unread(call, module, `${quote(call, module)} ${why}`)
  }

  lostLoad(specifier: Node, module: Module): void {
    const why = specifier.type === 'Literal' ? "can't be found or read" : 'is chosen at run time'
    this.unread(specifier, module, `The module ${quote(specifier, module)} ${why}`)
  }

  private unread(
    node: Node,
    { parsed }: Module,
    reason: string,
    pattern?: StaticValue,
    isNative = false,
  ): void {
    const fragments = pattern?.type === 'text' ? fragmentsOf(pattern.parts) : []
    this.found.unread.push({ place: parsed.placeOf(node), reason, fragments, isNative })
  }
}

function quote({ start, end }: Node, { file }: Module): string {
  const code = file.text.slice(start, end)
  return /^[`'"]/.test(code) ? shorten(code) : excerpt(code)
}

/** Each option that is given, with its value where that is known. */
function knownOptionsOf(options: StaticValue | undefined): Record<string, unknown> {
  if (options?.type !== 'object') return {}
  const entries = [...(options.keys ?? []), 'verify', 'plain', 'english'].map(
    (key): [string, unknown] => {
      const value = settled(options.get(key))
      return [key, value?.type === 'primitive' ? value.value : textOf(value)]
    },
  )
  return Object.fromEntries(entries)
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
