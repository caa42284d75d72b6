// Writes down what a call defines, or why that can't be known.
import type { Node } from 'oxc-parser'
import { FILLERS } from '../../parser/step/loose-words.js'
import { toSuffix } from '../../parser/step/suffixes.js'
import { excerpt, shorten } from '../../text/excerpt.js'
import type {
  FilePlace,
  FoundDefinitions,
  Notice,
  VerdictUse,
} from '../definitions/source-definition.js'
import { tagsOfDefinition } from '../patterns/path-tags.js'
import type { Definer } from '../patterns/signature.js'
import { wordsOf } from '../patterns/word-index.js'
import type { CallSite, Operand } from './call-site.js'
import { isForPlaywright, isRunner } from './module-names.js'
import type { Module } from './module.js'
import { keyName } from './node-names.js'
import { isWithin } from './parse-code.js'
import { asList, asPattern, propertyOf, settled, textOf, type StaticValue } from './static-value.js'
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

  /**
   * Records a definition, and says whether its pattern could be read. `from` is the module that the
   * definer comes from.
   */
  addDefinition(
    site: CallSite,
    from: string | undefined,
    definer: Definer,
    operands: readonly Operand[],
  ): boolean {
    const [pattern, ...rest] = operands
    const source = asPattern(settled(site.valueOf(pattern)))
    const forPlaywright = isForPlaywright(from)
    if (forPlaywright) this.found.usesPlaywright = true
    if (source === undefined) return false

    const { isShared } = site.outermost.module
    const common = { place: locateDefinition(site, pattern), source, isShared }
    const playwright = forPlaywright ? readPlaywrightSettings(site) : undefined
    const tags = playwright?.tags
    // As in `Given(pattern, options, code)`.
    const hasOptions = rest.length > 1
    const code = rest.at(-1)

    if (isRunner(from)) {
      // playwright-bdd lets definitions of one text stand side by side, each for its tags.
      const isScoped = forPlaywright && (tags !== undefined || hasOptions)
      this.found.native.push({
        ...common,
        conditional: site.conditional || isScoped,
        madeWith: definer,
        module: from,
        returns: code ? resultOfFunction(code.node, code.module.scopes) : undefined,
      })
      return true
    }

    const givenOptions = hasOptions ? settled(site.valueOf(rest[0])) : undefined
    const options = readOptions(givenOptions)
    // Options that can't be read may say `plain`, which allows a callback.
    const areOptionsKnown = !hasOptions || givenOptions?.type === 'object'
    const parameterNames = code && areOptionsKnown ? readParameterNames(code.node) : []
    this.found.sumerish.push({
      ...common,
      definer,
      verify: options.verify !== false,
      plain: options.plain === true,
      options,
      conditional: site.conditional,
      tags,
      // The first parameter is for the fixtures, and takes no value of the step.
      parameterNames: playwright?.takesFixtures ? parameterNames.slice(1) : parameterNames,
    })
    return true
  }

  /**
   * Records a parameter type, and says whether it could be read. A type that can't be read gets its
   * notice later, at each pattern that uses it.
   */
  addParameterType(site: CallSite, operand: Operand): boolean {
    const options = settled(site.valueOf(operand))
    const name = textOf(propertyOf(options, 'name'))
    const regexpOption = settled(propertyOf(options, 'regexp'))
    const items = asList(regexpOption).map(settled)
    // Each item is a regular expression, or its source as a text.
    const regexps = items.map((item) => textOf(propertyOf(item, 'source')) ?? textOf(item))
    if (name === undefined || !regexps.every((source) => source !== undefined)) return false
    const flags = items.map((item) => (item?.type === 'regexp' ? item.regexp.flags : '')).join('')
    const place = operand.module.parsed.placeOf(operand.node)
    this.found.types.push({ place, name, regexps, flags, conditional: site.conditional })
    return true
  }

  addVerdictUse(node: Node, { file, parsed }: Module, use: VerdictUse['use']): void {
    const source = file.text.slice(node.start, node.end)
    this.found.verdictUses.push({ place: parsed.placeOf(node), source, use })
  }

  /**
   * Records a file that doesn't parse. It also counts as an unread definition, which might serve
   * any step.
   */
  addSyntaxError(error: Notice): void {
    this.found.unparsed.push(error)
    this.found.unread.push({
      place: error.place,
      reason: `This file doesn't parse (${error.message})`,
      fragments: [],
    })
  }

  /** Records a definition whose pattern can't be known without running the code. */
  addComputedPattern(site: CallSite, from: string | undefined, pattern: Operand): void {
    const { node, module } = pattern
    const reason = `The pattern ${quoteCode(node, module)} is computed at run time`
    this.addUnread(node, module, reason, {
      pattern: site.valueOf(pattern),
      isNative: isRunner(from),
    })
  }

  /** Records a call that looks like a definition, but whose function is of unknown origin. */
  addStrangeDefiner(site: CallSite, name: string, pattern: Operand): void {
    const { node, module } = pattern
    const reason = `The ${name} of ${quoteCode(node, module)} comes from neither sumerish-gherkin nor a runner, as far as can be read`
    this.addUnread(node, module, reason, { pattern: site.valueOf(pattern) })
  }

  /**
   * Records a definer that is given to code which can't be followed, as in
   * `library.register(Given)`.
   */
  addHandedOver(node: Node, module: Module): void {
    this.addUnread(node, module, `${quoteCode(node, module)} is called by other code`)
  }

  /**
   * Records a call that may define steps unseen, such as `requireDir('./steps')`. `why` ends the
   * sentence that starts with the call.
   */
  addUnreadSetUp(call: Node, module: Module, why: string): void {
    this.addUnread(call, module, `${quoteCode(call, module)} ${why}`)
  }

  /** Records an `import` or `require` whose module can't be followed. */
  addLostLoad(specifier: Node, module: Module): void {
    const why = specifier.type === 'Literal' ? "can't be found or read" : 'is chosen at run time'
    this.addUnread(specifier, module, `The module ${quoteCode(specifier, module)} ${why}`)
  }

  /**
   * Records code that may define a step. What is known of its pattern narrows the steps that it may
   * serve.
   */
  private addUnread(
    node: Node,
    { parsed }: Module,
    reason: string,
    known: { pattern?: StaticValue | undefined; isNative?: boolean } = {},
  ): void {
    const { pattern, isNative = false } = known
    const fragments = pattern?.type === 'text' ? requiredWords(pattern.parts) : []
    this.found.unread.push({ place: parsed.placeOf(node), reason, fragments, isNative })
  }
}

/**
 * Where to report a definition: at its pattern, if that is written in the user's outermost call,
 * and otherwise at that call.
 */
function locateDefinition(site: CallSite, pattern: Operand | undefined): FilePlace {
  const { call, module } = site.outermost
  const isInCall = pattern?.module === module && isWithin(pattern.node, call)
  return module.parsed.placeOf(isInCall ? pattern.node : call)
}

/**
 * A playwright-bdd definition's tags, and whether its function takes fixtures. They follow from the
 * `createBdd` that gave its definer, and from the path of its file.
 */
function readPlaywrightSettings(site: CallSite): {
  tags: string | undefined
  takesFixtures: boolean
} {
  const callee = site.valueOf(site.callee)
  const bddOptions = callee?.type === 'import' ? callee.bddOptions : undefined
  return {
    tags: tagsOfDefinition(site.module.file.path, bddOptions?.tags),
    takesFixtures: bddOptions?.hasWorld !== true,
  }
}

/** A node's source for a message: shortened, and in quotes unless it is a string already. */
function quoteCode({ start, end }: Node, { file }: Module): string {
  const code = file.text.slice(start, end)
  const hasOwnQuotes = /^[`'"]/.test(code)
  return hasOwnQuotes ? shorten(code) : excerpt(code)
}

/** A definition's options as a plain object. An option whose value isn't known is `undefined`. */
function readOptions(options: StaticValue | undefined): Record<string, unknown> {
  if (options?.type !== 'object') return {}
  // A spread such as `{ ...defaults }` may give these without showing their keys.
  const keys = [...(options.keys ?? []), 'verify', 'plain', 'english']
  const entries = keys.map((key): [string, unknown] => {
    const value = settled(options.get(key))
    return [key, value?.type === 'primitive' ? value.value : textOf(value)]
  })
  return Object.fromEntries(entries)
}

/** As `[admin]:` and `{int}`. */
const SCOPE_OR_PARAMETER = /^\s*\[[^\]]*\]:|\{[^{}]*\}/g

/**
 * The words that a step must have to match a pattern, of which only these stretches are known.
 * Suffixes and filler words don't count, since steps may vary in those.
 */
function requiredWords(stretches: readonly string[]): string[] {
  const literal = stretches.join(' ').replace(SCOPE_OR_PARAMETER, ' ')
  // As in `item(s)` or `cart/basket`.
  const hasChoices = /[(/]/.test(literal)
  if (hasChoices) return []
  const optional: readonly string[] = FILLERS
  return wordsOf(literal).filter((word) => !toSuffix(word) && !optional.includes(word))
}

/** The parameters that count towards a function's `length`: those before a default or a rest. */
function readParameterNames(code: Node): string[] {
  if (code.type !== 'FunctionExpression' && code.type !== 'ArrowFunctionExpression') return []
  const names: string[] = []
  for (const parameter of code.params) {
    if (parameter.type === 'AssignmentPattern' || parameter.type === 'RestElement') break
    const name = keyName(parameter) ?? ''
    // TypeScript's `this: World` takes no argument.
    if (name !== 'this') names.push(name)
  }
  return names
}
