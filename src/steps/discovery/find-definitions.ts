// Finds the calls that define steps. A call is one because of where its function comes from.
import type { CallExpression, Node } from 'oxc-parser'
import { excerpt } from '../../text/excerpt.js'
import { addTo } from '../../text/lists.js'
import type { FoundDefinitions } from '../definitions/source-definition.js'
import type { Definer } from '../patterns/signature.js'
import { CallSite, type Operand } from './call-site.js'
import {
  carriedOffBy,
  handedOverBy,
  isCompilersHelper,
  isDefiner,
  isDefinerName,
  isModuleOfDefiners,
  mayBeAlias,
  namedBy,
  nameOfCallee,
} from './definer-clues.js'
import { DefinitionRecord } from './definition-record.js'
import { evaluate } from './evaluate.js'
import { BRANCHES } from './loads.js'
import { isAdapterOrRunner, isRunner } from './module-names.js'
import type { LoadedModule } from './module.js'
import type { Modules } from './modules.js'
import { childrenOf, isFunction } from './parse-code.js'
import type { StaticValue } from './static-value.js'
import { verdictsMisusedBy } from './verdict-uses.js'

/** Packages such as `require-dir`, which load all the files of a folder. */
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
  readonly isInBranch: boolean
  /** In the function of a step or a hook. */
  readonly isInCallback: boolean
  /** In such a function that the runner calls itself, without this package. */
  readonly isCalledByRunner: boolean
  /** The named function that it stands in. */
  readonly helper?: Node
}

/**
 * A call that can be read only with the arguments of the helper that it stands in, as in
 * `function check(pattern) { Then(pattern, isShown) }`.
 */
interface Waiting {
  readonly site: CallSite
  readonly helper: Node
  /** Notes the doubt that is left where the helper's calls can't be found. */
  readonly giveUp?: () => void
  /** A helper that nothing calls defines nothing, unless it takes its Given from its caller. */
  readonly needsCaller?: boolean
}

class Finder {
  readonly record = new DefinitionRecord()
  private readonly callsByFunction = new Map<Node, CallSite[]>()
  /** The functions that are handed to other code, which may call them with anything. */
  private readonly handedOver = new Set<Node>()
  /** The functions that have a name of their own, by which their calls can be found. */
  private readonly named = new Set<Node>()
  /** Calls of a definer in a named function. Whether they are conditional depends on its calls. */
  private readonly inHelpers: Pick<Waiting, 'site' | 'helper'>[] = []
  private readonly waiting: Waiting[] = []

  /** Records the definitions of one module, or its syntax error. */
  read(module: LoadedModule): void {
    const { program, error } = module.parsed
    if (error) {
      this.record.addSyntaxError(error)
      return
    }
    this.visit(program, module, {
      isInBranch: module.conditional,
      isInCallback: false,
      isCalledByRunner: false,
    })
  }

  /** Reads the calls that stand in helpers, once every module has shown how those are called. */
  followHelpers(): void {
    for (const { site, helper } of this.inHelpers) {
      const callers = this.callsByFunction.get(helper)
      // A definition in a helper is conditional too where every call of that helper is.
      const isAlwaysUnderIf = callers?.every(({ conditional }) => conditional) === true
      this.readCall(new CallSite(site.call, site.module, site.conditional || isAlwaysUnderIf))
    }
    // An array's iterator also visits what is added on the way.
    for (const waiting of this.waiting) this.readForEachCaller(waiting)
  }

  /**
   * Reads a call that depends on its helper's arguments, once for each call of that helper. If the
   * helper may have calls that can't be seen, `giveUp` records that doubt.
   */
  private readForEachCaller({ site, helper, giveUp, needsCaller }: Waiting): void {
    const callers = this.callsByFunction.get(helper) ?? []
    const followed = callers.flatMap((caller) => site.through(helper, caller) ?? [])

    const mayHaveUnseenCallers = !this.named.has(helper) || this.handedOver.has(helper)
    const isTooDeep = followed.length < callers.length
    const lacksCaller = needsCaller === true && callers.length === 0
    if (mayHaveUnseenCallers || isTooDeep || lacksCaller) giveUp?.()

    for (const followedSite of followed) this.readCall(followedSite)
  }

  /** Walks a node and all inside it, and records the definitions and the misused verdicts. */
  private visit(node: Node, module: LoadedModule, around: Surroundings): void {
    let within = around
    // The function of a step or a hook runs after loading, so it defines nothing.
    if (!within.isInCallback) {
      this.noteClues(node, module)
      if (node.type === 'CallExpression') within = this.visitCall(node, module, within)
    }
    for (const misuse of verdictsMisusedBy(node, module.scopes, within))
      this.record.addVerdictUse(misuse.node, module, misuse.use)
    const isHelper = this.named.has(node) && isFunction(node)
    if (isHelper) within = { ...within, helper: node }
    if (BRANCHES.has(node.type)) within = { ...within, isInBranch: true }
    for (const child of childrenOf(node)) this.visit(child, module, within)
  }

  /**
   * Notes the function that a node names, and anything in the node that could define steps unseen.
   */
  private noteClues(node: Node, module: LoadedModule): void {
    const isLostLoad = module.lostLoads.some(({ specifier }) => specifier === node)
    if (isLostLoad) this.record.addLostLoad(node, module)
    const named = namedBy(node)
    if (named) this.named.add(named)
    for (const part of carriedOffBy(node)) this.noteCarriedOff(part, module)
    if (node.type === 'ExpressionStatement') this.noteUnreadSetUp(node.expression, module)
  }

  /**
   * Reads a call, or keeps it for `followHelpers`. Gives the surroundings of the call's arguments.
   */
  private visitCall(
    call: CallExpression,
    module: LoadedModule,
    within: Surroundings,
  ): Surroundings {
    const site = new CallSite(call, module, within.isInBranch)
    const callee = site.valueOf(site.callee)
    if (within.helper && isDefiner(callee)) this.inHelpers.push({ site, helper: within.helper })
    else this.readCall(site, callee)
    if (callee?.type === 'function') addTo(this.callsByFunction, callee.node, site)

    const from = callee?.type === 'import' ? callee.module : undefined
    const takesCallback = isAdapterOrRunner(from) || isDefinerName(nameOfCallee(site, callee))
    if (!takesCallback) return within
    return { ...within, isInCallback: true, isCalledByRunner: isRunner(from) }
  }

  /** Records what a call defines. Where that depends on a helper's arguments, the call waits. */
  private readCall(site: CallSite, callee = site.valueOf(site.callee)): void {
    const operands = site.operands()
    const [first] = operands
    if (!first || isCompilersHelper(site)) return

    const callsHelper = callee?.type === 'function'
    if (callsHelper) {
      for (const operand of operands) this.noteHandedToHelper(site, operand)
      return
    }

    const name = nameOfCallee(site, callee)
    if (name === 'defineParameterType') {
      const isRead = this.record.addParameterType(site, first)
      if (!isRead) this.waitForCallers(site)
      return
    }

    const from = callee?.type === 'import' ? callee.module : undefined
    if (isDefinerName(name) && isAdapterOrRunner(from)) {
      const isRead = this.record.addDefinition(site, from, name as Definer, operands)
      if (isRead) return
      this.waitForCallers(site, {
        giveUp: () => {
          this.record.addComputedPattern(site, from, first)
        },
      })
      return
    }

    const looksLikeDefinition =
      operands.length > 1 && (isDefinerName(name) || mayBeAlias(callee, site.valueOf(first)))
    if (looksLikeDefinition) {
      this.waitForCallers(site, {
        needsCaller: true,
        giveUp: () => {
          this.record.addStrangeDefiner(site, name ?? '', first)
        },
      })
      return
    }

    this.readOtherCall(site, callee, operands)
  }

  /**
   * Reads a call of an unknown function. That may be a definer that a helper was passed, or code
   * that defines steps with what it is given.
   */
  private readOtherCall(
    site: CallSite,
    callee: StaticValue | undefined,
    operands: readonly Operand[],
  ): void {
    // As in `function register(define) { define('Cart-is', check) }`.
    const mayCallParameter = !callee && operands.length > 1 && site.openHelpers.size > 0
    if (mayCallParameter) this.waitForCallers(site)
    for (const operand of operands) this.noteHandedToUnreadCode(site, operand)

    // A method is handed its object, as in `Given.call(null, 'Cart-is', check)`.
    const method = site.call.callee
    if (!mayCallParameter && method.type === 'MemberExpression')
      this.noteHandedToUnreadCode(site, { node: method.object, module: site.module })
  }

  /** Puts a call off until its helper's calls are known. If it depends on no helper, gives up at once. */
  private waitForCallers(
    site: CallSite,
    options: Pick<Waiting, 'giveUp' | 'needsCaller'> = {},
  ): void {
    const [helper] = site.openHelpers
    if (helper) this.waiting.push({ site, helper, ...options })
    else options.giveUp?.()
  }

  /**
   * Notes the functions that are passed to a helper, as in `repeat(defineCartSteps)`, since their
   * calls can't be followed. A definer needs no note: it is followed into the helper.
   */
  private noteHandedToHelper(site: CallSite, { node, module }: Operand): void {
    for (const part of handedOverBy(node)) {
      const value = site.valueOf({ node: part, module })
      if (value?.type === 'function') this.handedOver.add(value.node)
    }
  }

  /**
   * Notes the functions and definers that are passed to code that can't be read, as in
   * `library.register(Given)`, `library.register(cucumber)` or `patterns.forEach(helper)`.
   */
  private noteHandedToUnreadCode(site: CallSite, { node, module }: Operand): void {
    // The object of `cucumber.Before(reset)` is no argument, and hands over no definer.
    const isArgument = site.call.arguments.some((argument) => argument === node)
    for (const part of handedOverBy(node)) {
      const value = site.valueOf({ node: part, module })
      if (value?.type === 'function') this.handedOver.add(value.node)
      const givesDefiner = isDefiner(value) || (isArgument && isModuleOfDefiners(value))
      if (givesDefiner) this.record.addHandedOver(part, module)
    }
  }

  /**
   * Notes a function or a definer that is put where its calls can't be found, as in `[Given]` or
   * `[helper]`.
   */
  private noteCarriedOff(node: Node, module: LoadedModule): void {
    const value = evaluate(node, module.scopes)
    if (value?.type === 'function') this.handedOver.add(value.node)
    if (isDefiner(value)) this.record.addHandedOver(node, module)
  }

  /**
   * Records a statement that may define steps unseen, such as `requireDir('./steps')`: its function
   * loads a folder, or comes from a missing module.
   */
  private noteUnreadSetUp(node: Node, module: LoadedModule): void {
    const call = node.type === 'AwaitExpression' ? node.argument : node
    if (call.type !== 'CallExpression') return
    const callee = evaluate(call.callee, module.scopes)
    if (callee?.type !== 'import' || isDefinerName(callee.name)) return
    if (LOADS_A_FOLDER.test(callee.module)) {
      this.record.addUnreadSetUp(call, module, 'loads files that are chosen at run time')
    } else if (callee.isMissing) {
      const why = `comes from ${excerpt(callee.module)}, which can't be found`
      this.record.addUnreadSetUp(call, module, why)
    }
  }
}
