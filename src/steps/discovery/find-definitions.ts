// Finds the calls that define steps. A call is one because of where its function comes from.
import type { Node } from 'oxc-parser'
import { excerpt } from '../../text/excerpt.js'
import type { FoundDefinitions } from '../definitions/source-definition.js'
import type { Definer } from '../patterns/signature.js'
import { CallSite, type Operand } from './call-site.js'
import {
  carriedOffBy,
  DEFINERS,
  isCompilersHelper,
  isDefiner,
  mayBeAlias,
  namedBy,
  nameOfCallee,
} from './definer-clues.js'
import { DefinitionRecord } from './definition-record.js'
import { evaluate } from './evaluate.js'
import { BRANCHES } from './loads.js'
import { isAdapter, isRunner } from './module-names.js'
import type { LoadedModule, Modules } from './modules.js'
import { childrenOf, isFunction } from './parse-code.js'
import { verdictsMisusedBy } from './verdict-uses.js'

const LOADS_A_FOLDER = /^(?:require|import)-(?:all|dir|directory|glob|modules)$/

/** Finds the step definitions and parameter types in JavaScript or TypeScript. It runs none of it. */
export function findDefinitions(modules: Modules): FoundDefinitions {
  const finder = new Finder()
  for (const module of modules.loaded()) finder.read(module)
  finder.followHelpers()
  return finder.record.found
}

interface Surroundings {
  /** Under an `if` or the like. */
  readonly branch: boolean
  /** In the function of a step or a hook. */
  readonly callback: boolean
  /** In such a function that the runner calls itself, without this package. */
  readonly runnersCode: boolean
  /** The named function that it stands in. */
  readonly helper?: Node
}

/** A call that can be read only with the arguments of the helper that it stands in. */
interface Waiting {
  readonly site: CallSite
  readonly helper: Node
  /** Notes the doubt that is left where the helper's calls can't be found. */
  readonly giveUp: (() => void) | undefined
  /** A helper that nothing calls defines nothing, unless it takes its Given from its caller. */
  readonly needsCaller: boolean
}

class Finder {
  readonly record = new DefinitionRecord()
  private readonly callsOf = new Map<Node, CallSite[]>()
  /** The functions that are handed to other code, which may call them with anything. */
  private readonly handedOver = new Set<Node>()
  /** The functions that have a name of their own, by which their calls can be found. */
  private readonly named = new Set<Node>()
  /** Whether these are conditional depends on the calls of their function. */
  private readonly inHelpers: Pick<Waiting, 'site' | 'helper'>[] = []
  private readonly waiting: Waiting[] = []

  read(module: LoadedModule): void {
    const { program, error } = module.parsed
    if (error) this.record.unparsed(error)
    else
      this.visit(program, module, {
        branch: module.conditional,
        callback: false,
        runnersCode: false,
      })
  }

  followHelpers(): void {
    for (const { site, helper } of this.inHelpers) {
      const isAlwaysUnderIf =
        this.callsOf.get(helper)?.every(({ conditional }) => conditional) === true
      this.call(new CallSite(site.call, site.module, site.conditional || isAlwaysUnderIf))
    }
    // An array's iterator also visits what is added on the way.
    for (const { site, helper, giveUp, needsCaller } of this.waiting) {
      const sites = (this.callsOf.get(helper) ?? []).map((caller) => site.through(helper, caller))
      const isLost = !this.named.has(helper) || this.handedOver.has(helper)
      if (isLost || sites.includes(undefined) || (needsCaller && sites.length === 0)) giveUp?.()
      for (const one of sites) if (one) this.call(one)
    }
  }

  private visit(node: Node, module: LoadedModule, within: Surroundings): void {
    if (!within.callback) {
      if (module.lostLoads.some(({ specifier }) => specifier === node))
        this.record.lostLoad(node, module)
      const named = namedBy(node)
      if (named) this.named.add(named)
      for (const part of carriedOffBy(node)) this.carryOff(part, module)
      if (node.type === 'ExpressionStatement') this.noteUnreadSetUp(node.expression, module)
    }
    if (node.type === 'CallExpression' && !within.callback) {
      const site = new CallSite(node, module, within.branch)
      const callee = site.valueOf(site.callee)
      if (within.helper && isDefiner(callee)) this.inHelpers.push({ site, helper: within.helper })
      else this.call(site, callee)
      if (callee?.type === 'function') {
        const calls = this.callsOf.get(callee.node) ?? []
        this.callsOf.set(callee.node, calls)
        calls.push(site)
      }
      const from = callee?.type === 'import' ? callee.module : undefined
      if (isAdapter(from) || isRunner(from) || DEFINERS.has(nameOfCallee(site, callee)))
        within = { ...within, callback: true, runnersCode: isRunner(from) }
    }
    for (const { node: verdict, use } of verdictsMisusedBy(node, module.scopes, within))
      this.record.verdictUse(verdict, module, use)
    if (this.named.has(node) && isFunction(node)) within = { ...within, helper: node }
    if (BRANCHES.has(node.type)) within = { ...within, branch: true }
    for (const child of childrenOf(node)) this.visit(child, module, within)
  }

  private call(site: CallSite, callee = site.valueOf(site.callee)): void {
    const name = nameOfCallee(site, callee)
    const operands = site.operands()
    const [first] = operands
    const from = callee?.type === 'import' ? callee.module : undefined
    if (!first || isCompilersHelper(site)) return
    if (callee?.type === 'function') this.noteHandedOver(site, operands, false)
    else if (name === 'defineParameterType') {
      if (!this.record.parameterType(site, first)) this.wait(site, undefined, false)
    } else if (DEFINERS.has(name) && (isAdapter(from) || isRunner(from))) {
      if (!this.record.definition(site, from, name as Definer, operands))
        this.wait(
          site,
          () => {
            this.record.computedPattern(site, from, first)
          },
          false,
        )
    } else if (
      operands.length > 1 &&
      (DEFINERS.has(name) || mayBeAlias(callee, site.valueOf(first)))
    ) {
      this.wait(
        site,
        () => {
          this.record.strangeDefiner(site, name ?? '', first)
        },
        true,
      )
    } else if (!callee && operands.length > 1 && site.openHelpers.size > 0) {
      // As in `function register(define) { define('Cart-is', check) }`.
      this.wait(site, undefined, false)
      this.noteHandedOver(site, operands, true)
    } else {
      const { callee: node } = site.call
      const object = node.type === 'MemberExpression' ? [{ ...site.callee, node: node.object }] : []
      this.noteHandedOver(site, [...operands, ...object], true)
    }
  }

  private carryOff(node: Node, module: LoadedModule): void {
    const value = evaluate(node, module.scopes)
    if (value?.type === 'function') this.handedOver.add(value.node)
    if (isDefiner(value)) this.record.handedOver(node, module)
  }

  /** A call that is made for what it does, of a module that is missing or that loads a whole folder. */
  private noteUnreadSetUp(node: Node, module: LoadedModule): void {
    const call = node.type === 'AwaitExpression' ? node.argument : node
    const callee = call.type === 'CallExpression' ? evaluate(call.callee, module.scopes) : undefined
    if (callee?.type !== 'import' || DEFINERS.has(callee.name)) return
    if (LOADS_A_FOLDER.test(callee.module))
      this.record.unreadSetUp(call, module, 'loads files that are chosen at run time')
    else if (callee.isMissing)
      this.record.unreadSetUp(
        call,
        module,
        `comes from ${excerpt(callee.module)}, which can't be found`,
      )
  }

  private wait(site: CallSite, giveUp: Waiting['giveUp'], needsCaller: boolean): void {
    const [helper] = site.openHelpers
    if (helper) this.waiting.push({ site, helper, giveUp, needsCaller })
    else giveUp?.()
  }

  /** As in `library.register(Given)`, `Given.call(...)` or `patterns.forEach(helper)`. */
  private noteHandedOver(
    site: CallSite,
    operands: readonly Operand[],
    toUnreadCode: boolean,
  ): void {
    for (const operand of operands) {
      const { node } = operand
      const parts =
        node.type === 'ObjectExpression'
          ? node.properties.flatMap((one) => (one.type === 'Property' ? one.value : []))
          : [node]
      for (const part of parts.filter(
        ({ type }) => type === 'Identifier' || type === 'MemberExpression',
      )) {
        const value = site.valueOf({ ...operand, node: part })
        if (value?.type === 'function') this.handedOver.add(value.node)
        const isWholeRunner =
          value?.type === 'import' &&
          value.name === undefined &&
          (isAdapter(value.module) || isRunner(value.module))
        const isArgument = site.call.arguments.some((one) => one === node)
        if (toUnreadCode && (isDefiner(value) || (isWholeRunner && isArgument)))
          this.record.handedOver(part, operand.module)
      }
    }
  }
}
