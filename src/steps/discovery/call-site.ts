// A call in a file of definitions. Where it stands in a helper of the user's, such as a wrapper
// around Given, it is read once for each call of that helper, with that call's arguments.
import type { CallExpression, Node } from 'oxc-parser'
import { evaluate } from './evaluate.js'
import type { LoadedModule } from './module.js'
import type { Parameter } from './scope.js'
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

  /**
   * The call that a user would take for the definition: that of the outermost helper, or else this
   * call.
   */
  get outermost(): CallSite {
    return [...this.callers.values()].at(-1) ?? this
  }

  get callee(): Operand {
    return { node: this.call.callee, module: this.module }
  }

  /**
   * This call, as it is made when `caller` calls the `helper` that it stands in. Undefined, past
   * `MAX_HELPERS`.
   */
  through(helper: Node, caller: CallSite): CallSite | undefined {
    if (this.callers.size >= MAX_HELPERS) return undefined
    const callers = new Map([...this.callers, [helper, caller]])
    return new CallSite(this.call, this.module, this.conditional || caller.conditional, callers)
  }

  /**
   * The call's arguments. An argument that only passes on a helper's parameter is replaced by what
   * the helper's caller wrote.
   */
  operands(): Operand[] {
    return this.traceArguments(this, 0)
  }

  /**
   * An operand's value, with the parameters of helpers filled in from the calls that are being
   * followed. A helper whose call is not known is added to `openHelpers`.
   */
  valueOf(operand: Operand | undefined, depth = 0): StaticValue | undefined {
    if (!operand || depth > MAX_HELPERS) return undefined
    return evaluate(operand.node, operand.module.scopes, ({ owner, index, isRest }) => {
      const caller = this.callers.get(owner)
      if (!caller) {
        this.openHelpers.add(owner)
        return undefined
      }
      const callersArguments = this.traceArguments(caller, depth + 1)
      return isRest ? undefined : this.valueOf(callersArguments[index], depth + 1)
    })
  }

  /** The arguments of this call or of one of its callers, each traced back to where it is written. */
  private traceArguments({ call, module }: CallSite, depth: number): Operand[] {
    return call.arguments.flatMap((node) => {
      const asWritten = { node, module }
      const isSpread = node.type === 'SpreadElement'
      const parameter = asParameter(isSpread ? node.argument : node, module)
      if (!parameter || depth > MAX_HELPERS) return asWritten

      const caller = this.callers.get(parameter.owner)
      if (!caller) {
        // Without the helper's call, not even the number of arguments of `Given(...args)` is known.
        if (isSpread) this.openHelpers.add(parameter.owner)
        return asWritten
      }
      const callersArguments = this.traceArguments(caller, depth + 1)
      // `...args` passes a rest parameter on. A bare `args`, or a spread of any other, is a new
      // value.
      if (parameter.isRest !== isSpread) return asWritten
      if (parameter.isRest) return callersArguments.slice(parameter.index)
      return callersArguments.slice(parameter.index, parameter.index + 1)
    })
  }
}

/**
 * The parameter that an expression names. Undefined for anything else, also for a name that is
 * destructured from a parameter.
 */
function asParameter(node: Node, { scopes }: LoadedModule): Parameter | undefined {
  if (node.type !== 'Identifier') return undefined
  const origin = scopes.originOf(node)
  const isWholeParameter = origin && 'owner' in origin && origin.keys.length === 0
  return isWholeParameter ? origin : undefined
}
