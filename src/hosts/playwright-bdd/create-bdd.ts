// Registers each family with playwright-bdd as one step. Each fact of its inner workings that this
// folder leans on has its reason here, and a test against the real runner.
import { relative } from 'node:path'
import type { TestType } from '@playwright/test'
import * as bdd from 'playwright-bdd'
import { callerOf } from '../../runtime/caller.js'
import { createDefiner } from '../../runtime/define.js'
import type { Definition } from '../../runtime/definition.js'
import { familyMembers } from '../../runtime/registry.js'
import { sharedByCopies } from '../../runtime/shared-by-copies.js'
import { Family } from '../../steps/definitions/family.js'
import { ExpressionWriter, splitArguments } from '../../steps/patterns/cucumber-expression.js'
import { tagsInPath, tagsOfDefinition } from '../../steps/patterns/path-tags.js'
import { familyKey } from '../../steps/patterns/pattern.js'
import type { Definer } from '../../steps/patterns/signature.js'
import { requireKnownOptions, type BddOptions } from './bdd-options.js'
import { callSiteOf, invokerAt, type StackFrame } from './call-site.js'
import { families } from './families.js'
import {
  requireFixtures,
  requireFolderTags,
  requireSupportedVersion,
  type StepFixtures,
} from './host-facts.js'
import { reusableFunctionOf } from './reuse.js'
import { runInTest } from './run-in-test.js'
import type { Definers } from './types.js'

type FixturesOf<Test> =
  Test extends TestType<infer PerTest, infer PerWorker> ? PerTest & PerWorker : never
type AnyTest = Parameters<typeof bdd.createBdd>[0]

const { fixtureNames, writer } = sharedByCopies('playwright-bdd', () => ({
  /** The fixtures that each definition needs. */
  fixtureNames: new WeakMap<Definition, readonly string[]>(),
  writer: new ExpressionWriter((name, regexp) => {
    bdd.defineParameterType({ name, regexp, useForSnippets: false, transformer: (text) => text })
  }),
}))

/** Given, When and Then whose functions take no fixtures, and have one fixture as their `this`. */
export function createBdd<Test extends object, WorldName extends keyof FixturesOf<Test>>(
  test: Test,
  options: BddOptions<WorldName> & { readonly worldFixture: WorldName },
): Definers<[], FixturesOf<Test>[WorldName]>
/** Given, When and Then for a `test` that extends playwright-bdd's. Each function gets its fixtures first. */
export function createBdd<Test extends object = typeof bdd.test>(
  test?: Test,
  options?: BddOptions<never>,
): Definers<[fixtures: FixturesOf<Test>], Record<string, unknown>>
export function createBdd(test?: object, options: BddOptions = {}): Record<Definer, unknown> {
  requireSupportedVersion()
  requireKnownOptions(test, options, callerOf(createBdd))
  const { tags, worldFixture = '' } = options
  // playwright-bdd's own steps with a World get no `$testInfo`, so ours take the World as a fixture.
  const { Step } = bdd.createBdd(test as AnyTest, { tags })
  const hasWorld = worldFixture !== ''

  /** Makes this call's `Given`, `When` or `Then`. */
  function definerFor(definer: Definer): unknown {
    const add = (definition: Definition): Definition | undefined => {
      const needed = hasWorld ? [worldFixture] : definition.takes.pickedNames
      fixtureNames.set(definition, needed ?? [])
      return register(definition, Step, callSiteOf(define), tags)
    }
    const handleOf = (definition: Definition): object => {
      // Other steps must get the user's own function, so this comes before it is wrapped.
      const reuse = reusableFunctionOf(definition)
      if (hasWorld) callWithWorld(definition, worldFixture)
      return reuse
    }
    const define = createDefiner(definer, add, { fixtures: !hasWorld, handleOf })
    return define
  }
  return { Given: definerFor('Given'), When: definerFor('When'), Then: definerFor('Then') }
}

/** Changes the definition's function to take the World fixture as its `this`, and no fixtures. */
function callWithWorld(definition: Definition, worldFixture: string): void {
  const { code } = definition
  definition.code = (fixtures, ...values) =>
    code.apply(Reflect.get(fixtures as object, worldFixture) as object, values)
}

/**
 * Adds a definition to the family of its shape and tags. A new family becomes a step of
 * playwright-bdd. If the definition's place in the family is taken, gives the rival that holds it.
 */
function register(
  definition: Definition,
  Step: (...values: never[]) => unknown,
  site: StackFrame,
  tagsOption: string | undefined,
): Definition | undefined {
  const { shape } = definition.pattern
  const byTags = families.get(familyKey(shape)) ?? new Map<string | undefined, Family<Definition>>()
  families.set(familyKey(shape), byTags)
  const path = relative('.', site.path)
  const tags = tagsOfDefinition(path, tagsOption)
  let family = byTags.get(tags)
  if (!family) {
    const own = new Family<Definition>(shape)
    family = own
    byTags.set(tags, own)
    // In playwright-bdd a tagged step hides an untagged one, so it must serve that one's members too.
    const familyOf = (): Family<Definition> => withFallbackMembers(own, byTags.get(undefined))
    const code = stepFunctionFor(familyOf, definition, tagsInPath(path))
    familyMembers.set(code, own.members)
    const expression = writer.write(definition.pattern).text
    // The family's members take different numbers of arguments, and the runtime checks each.
    const options = { arityCheck: false }
    // This is `Step(expression, options, code)`, called as if from the user's line.
    const invokeFromUsersLine = invokerAt(site)
    invokeFromUsersLine(Step, bdd, [expression, options, code])
  }
  return family.add(definition)
}

/**
 * A family with its own members, and those of `fallback` for which it has none of the same side and
 * form.
 */
function withFallbackMembers(
  own: Family<Definition>,
  fallback: Family<Definition> | undefined,
): Family<Definition> {
  const family = new Family<Definition>(own.shape)
  for (const member of [...own.members, ...(fallback?.members ?? [])]) family.add(member)
  return family
}

/** The function that playwright-bdd calls for a family. `familyOf` includes members that load later. */
function stepFunctionFor(
  familyOf: () => Family<Definition>,
  { pattern, caller }: Definition,
  folderTags: readonly string[],
): object {
  function code(
    this: object,
    fixtures: StepFixtures,
    ...matchedAndArguments: unknown[]
  ): Promise<void> {
    const family = familyOf()
    requireFixtures(fixtures, fixturesOfFamily(family), caller)
    requireFolderTags(fixtures, folderTags, caller)
    const { values, stepArguments } = splitArguments(pattern, matchedAndArguments)
    return runInTest(family, { world: this, fixtures, caller, values, stepArguments })
  }
  // bddgen reads the names of the fixtures to set up from a function's text, once all have loaded.
  code.toString = (): string => {
    const names = fixturesOfFamily(familyOf()).join(', ')
    return `({ ${names} }) => {}`
  }
  return code
}

/** The names of the fixtures that any member of a family needs. */
function fixturesOfFamily({ members }: Family<Definition>): string[] {
  return [...new Set(members.flatMap((member) => fixtureNames.get(member) ?? []))]
}
