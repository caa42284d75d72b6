// A call in a file of definitions. Where it stands in a helper of the user's, such as a wrapper
// around Given, it is read once for each call of that helper, with that call's arguments.
import type { CallExpression, Node } from 'oxc-parser'
import { evaluate } from './evaluate.js'
import type { LoadedModule } from './modules.js'
import type { StaticValue } from './static-value.js'

/** An expression, with the file that gives its names their meaning. */
export interface Operand {
  readonly node: Node
  readonly module: LoadedModule
}

/** Past this many helpers in a row, or where one calls itself, a call is not followed. */
const MAX_HELPERS = 5

export class CallSite {
  /** The functions whose parameters were asked for, and whose call is not known. */
  readonly openHelpers = new Set<Node>()

  constructor(
    readonly call: CallExpression,
    readonly module: LoadedModule,
    /** Under an `if` or the like. */
    readonly conditional: boolean,
    /** For each helper around it, the call that is being followed. The outermost is last. */
    private readonly callers: ReadonlyMap<Node, CallSite> = new Map(),
  ) {}

  /** The call that a user would take for this one: that of the outermost helper. */
  get outermost(): CallSite {
    return [...this.callers.values()].at(-1) ?? this
  }

  get callee(): Operand {
    return { node: this.call.callee, module: this.module }
  }

  /** This call, as it is made when `caller` calls `helper`. */
  through(helper: Node, caller: CallSite): CallSite | undefined {
    if (this.callers.size >= MAX_HELPERS) return undefined
    const callers = new Map([...this.callers, [helper, caller]])
    return new CallSite(this.call, this.module, this.conditional || caller.conditional, callers)
  }

  /** Its arguments. One that only passes on a helper's parameter is the caller's own. */
  operands(of: Pick<CallSite, 'call' | 'module'> = this, depth = 0): Operand[] {
    const { call, module } = of
    return call.arguments.flatMap((node) => {
      const passed = node.type === 'SpreadElement' ? node.argument : node
      const origin = passed.type === 'Identifier' ? module.scopes.originOf(passed) : undefined
      if (!origin || !('owner' in origin) || origin.keys.length > 0 || depth > MAX_HELPERS)
        return { node, module }
      const given = this.givenTo(origin.owner, depth, node.type === 'SpreadElement')
      if (!given || origin.isRest !== (node.type === 'SpreadElement')) return { node, module }
      return given.slice(origin.index, origin.isRest ? undefined : origin.index + 1)
    })
  }

  valueOf(operand: Operand | undefined, depth = 0): StaticValue | undefined {
    if (!operand || depth > MAX_HELPERS) return undefined
    return evaluate(operand.node, operand.module.scopes, ({ owner, index, isRest }) => {
      const given = this.givenTo(owner, depth, true)
      return isRest ? undefined : this.valueOf(given?.[index], depth + 1)
    })
  }

  private givenTo(helper: Node, depth: number, isNeeded: boolean): Operand[] | undefined {
    const caller = this.callers.get(helper)
    if (!caller && isNeeded) this.openHelpers.add(helper)
    return caller && this.operands(caller, depth + 1)
  }
}
