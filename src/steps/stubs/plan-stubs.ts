import { addTo } from '../../text/lists.js'
import { Binder, type Definitions, type Matchable } from '../binding/binder.js'
import { canInvert, resolve, sidesFor } from '../binding/resolve.js'
import { toRequest, type Argument, type CheckedUse, type Request } from '../binding/step-use.js'
import type { Family, Member } from '../definitions/family.js'
import type { SumerishDefinition } from '../definitions/source-definition.js'
import { sideOf } from '../patterns/signature.js'
import { NOWHERE, PatternChooser } from './choose-pattern.js'
import { missingMember, wantsDoer, type Stub } from './stub.js'

export interface StubPlan {
  /** Each with the steps that it serves. */
  readonly stubs: (Stub & { readonly uses: readonly CheckedUse[] })[]
  /** Steps that no stub can serve, because it would be too long or make another step ambiguous. */
  readonly blocked: string[]
}

/**
 * The fewest definitions that serve every undefined step that is sound. The other steps get no
 * stub, but no stub may make one of them ambiguous.
 */
export function planStubs(uses: readonly CheckedUse[], definitions: Definitions): StubPlan {
  const binder = new Binder(definitions)
  const useByRequest = new Map<Request, CheckedUse>()
  for (const use of uses) {
    const request = use.sound ? toRequest(use) : undefined
    if (request) useByRequest.set(request, use)
  }
  const requests = [...useByRequest.keys()]
  const undefinedSteps = requests.filter((request) => binder.bind(request).status === 'undefined')
  const chooser = new PatternChooser(binder, uses, undefinedSteps)
  const entryByStep = new Map(
    undefinedSteps.map((request) => [request, chooser.familyFor(request)]),
  )

  const added = new Set<SumerishDefinition>()
  const turnOf = (request: Request): number => TURNS.indexOf(definitionNeededBy(request))
  // Steps that need one exact definition go first, so that those with a choice can share it.
  const stepsInTurn = undefinedSteps.toSorted((a, b) => turnOf(a) - turnOf(b))
  for (const request of stepsInTurn) {
    const family = entryByStep.get(request)?.family
    // A definition that was added for an earlier step may serve this one too.
    if (!family || resolve(family, request)) continue
    const definition = draftDefinition(family, request)
    binder.add(definition)
    added.add(definition)
  }

  const blocked = undefinedSteps
    .filter((request) => !entryByStep.get(request))
    .map(({ text }) => text)
  return {
    stubs: toStubs(
      added,
      useByRequest,
      (request) => entryByStep.get(request) ?? binder.matching(request.text)[0],
    ),
    blocked: [...new Set(blocked)],
  }
}

/** The definition that a family lacks for a step, as if it had been written. */
function draftDefinition(family: Family<Member>, request: Request): SumerishDefinition {
  const { definer, pattern } = missingMember(family.shape, request, family)
  const side = sideOf(definer)
  return {
    place: NOWHERE,
    definer,
    source: pattern.text,
    pattern,
    side,
    verify: true,
    plain: false,
  }
}

/**
 * The added definitions as stubs, in the order of their first steps. Each stub learns which tables
 * and doc strings its steps pass.
 */
function toStubs(
  added: ReadonlySet<SumerishDefinition>,
  useByRequest: ReadonlyMap<Request, CheckedUse>,
  entryOf: (request: Request) => Matchable | undefined,
): StubPlan['stubs'] {
  const usesByDefinition = new Map<SumerishDefinition, CheckedUse[]>()
  const argumentLists = new Map<SumerishDefinition, (readonly Argument[])[]>()
  const checksAfterDoers: [SumerishDefinition, Request][] = []
  for (const [request, use] of useByRequest) {
    const family = entryOf(request)?.family
    const plan = family ? resolve(family, request) : undefined
    if (!plan) continue
    const { doer, check } = plan
    if (doer && check) checksAfterDoers.push([check, request])
    const main = doer ?? check
    if (!main || !added.has(main)) continue
    addTo(argumentLists, main, request.arguments)
    addTo(usesByDefinition, main, use)
  }

  // The check after a Given may ignore that step's table, but can't demand one that it lacks.
  for (const [check, request] of checksAfterDoers) {
    const lists = argumentLists.get(check)
    if (!lists) continue
    const takesArguments = lists.some((list) => list.length > 0)
    if (takesArguments) lists.push(request.arguments)
  }
  return [...argumentLists].map(([definition, lists]) => ({
    definer: definition.definer,
    pattern: definition.pattern,
    arguments: lists,
    uses: usesByDefinition.get(definition) ?? [],
  }))
}

/**
 * The order in which steps get their stubs, by what they need. Those with the least choice go
 * first.
 */
const TURNS = [
  'doer',
  'doer under Given',
  'exact check',
  'exact check under Given',
  'check',
  'exact waiting check',
  'waiting check',
] as const

/** The sort of definition that an undefined step needs, which decides its turn. */
function definitionNeededBy(request: Request): (typeof TURNS)[number] {
  // A negated step that can't invert the positive check needs a check with exactly its `-no`.
  const exact = request.form.negated && !canInvert(request)
  if (sidesFor(request) === 'both' && exact) return 'exact check under Given'
  if (wantsDoer(request)) return request.role === 'Given' ? 'doer under Given' : 'doer'
  if (request.head.kind === 'async') return exact ? 'exact waiting check' : 'waiting check'
  return exact ? 'exact check' : 'check'
}
