import { Binder, type Definitions } from '../binding/binder.js'
import { canInvert, resolve, sidesFor } from '../binding/resolve.js'
import { toRequest, type Argument, type Request, type StepUse } from '../binding/step-use.js'
import type { SumerishDefinition } from '../discovery/found.js'
import { sideOf } from '../patterns/signature.js'
import { NOWHERE, PatternChooser } from './choose-pattern.js'
import { missingMember, wantsDoer, type Stub } from './stub.js'

export interface StubPlan {
  readonly stubs: Stub[]
  /** Steps that no stub can serve, because it would be too long or make another step ambiguous. */
  readonly blocked: string[]
}

/**
 * The fewest definitions that serve every undefined step among `valid`. `others` are the rest of
 * the suite's steps: they get no stub, but no stub may make one ambiguous.
 */
export function planStubs(
  valid: readonly StepUse[],
  others: readonly StepUse[],
  definitions: Definitions,
): StubPlan {
  const binder = new Binder(definitions)
  const requests = valid.flatMap((use) => toRequest(use) ?? [])
  const open = requests.filter((request) => binder.bind(request).status === 'undefined')
  const families = new PatternChooser(binder, [...valid, ...others], open)
  const entries = new Map(open.map((request) => [request, families.familyFor(request)]))

  const added = new Map<SumerishDefinition, (readonly Argument[])[]>()
  for (const request of open.toSorted((a, b) => turnOf(a) - turnOf(b))) {
    const family = entries.get(request)?.family
    if (!family || resolve(family, request)) continue
    const { definer, pattern } = missingMember(family.shape, request)
    const side = sideOf(definer)
    const definition = {
      place: NOWHERE,
      definer,
      source: pattern.text,
      pattern,
      side,
      verify: true,
    }
    binder.add(definition)
    added.set(definition, [])
  }

  const inOrder = new Set<SumerishDefinition>()
  const following: [SumerishDefinition, Request][] = []
  for (const request of requests) {
    const family = binder.matching(request.text)[0]?.family
    const { doer, check } = (family && resolve(family, request)) ?? {}
    const main = doer ?? check
    if (doer && check) following.push([check, request])
    if (main && added.get(main)?.push(request.arguments)) inOrder.add(main)
  }
  // The check after a Given may ignore that step's table, but can't demand one that it lacks.
  for (const [check, request] of following) {
    const lists = added.get(check)
    if (lists?.some((list) => list.length > 0)) lists.push(request.arguments)
  }

  const stubs = [...inOrder].map((definition) => {
    return {
      definer: definition.definer,
      pattern: definition.pattern,
      arguments: added.get(definition) ?? [],
    }
  })
  const blocked = open.filter((request) => !entries.get(request)).map(({ text }) => text)
  return { stubs, blocked: [...new Set(blocked)] }
}

/** Steps that need one exact definition go first, so that those with a choice can share it. */
function turnOf(request: Request): number {
  const exact = request.form.negated && !canInvert(request)
  if (sidesFor(request) === 'both' && exact) return 3
  if (wantsDoer(request)) return request.role === 'Given' ? 1 : 0
  return (request.head.kind === 'async' ? 5 : 2) + (exact ? 0 : 2)
}
