// Registers each family with playwright-bdd as one step. Each fact of its inner workings that this
// folder leans on has its reason here, and a test against the real runner.
import { relative } from 'node:path'
import type { TestType } from '@playwright/test'
import * as bdd from 'playwright-bdd'
import { createDefiner } from '../../runtime/define.js'
import type { Definition } from '../../runtime/definition.js'
import { sharedByCopies } from '../../runtime/shared.js'
import { Family } from '../../steps/binding/family.js'
import { ExpressionWriter, splitArguments } from '../../steps/patterns/cucumber-expression.js'
import { tagsInPath } from '../../steps/patterns/path-tags.js'
import { familyKey } from '../../steps/patterns/pattern.js'
import type { Definer } from '../../steps/patterns/signature.js'
import { callFrom, callSiteOf, type CallSite } from './call-site.js'
import { runInTest, type StepFixtures } from './run-in-test.js'
import type { Definers } from './types.js'

type FixturesOf<Test> =
  Test extends TestType<infer PerTest, infer PerWorker> ? PerTest & PerWorker : never
type AnyTest = Parameters<typeof bdd.createBdd>[0]

const { families, writer } = sharedByCopies('playwright-bdd', () => ({
  /** By their key, and then by the tags of their folder. */
  families: new Map<string, Map<string | undefined, Family<Definition>>>(),
  writer: new ExpressionWriter((name, regexp) => {
    bdd.defineParameterType({ name, regexp, useForSnippets: false, transformer: (text) => text })
  }),
}))

/** Given, When and Then for a `test` that extends playwright-bdd's, with its fixtures. */
export function createBdd<Test extends object = typeof bdd.test>(
  test?: Test,
): Definers<FixturesOf<Test>> {
  const { Step } = bdd.createBdd(test as AnyTest)
  function definerFor(definer: Definer): unknown {
    const define = createDefiner(
      definer,
      (definition) => register(definition, Step, callSiteOf(define)),
      { fixtures: true },
    )
    return define
  }
  return {
    Given: definerFor('Given'),
    When: definerFor('When'),
    Then: definerFor('Then'),
  } as Definers<FixturesOf<Test>>
}

function register(
  definition: Definition,
  Step: (...values: never[]) => unknown,
  site: CallSite,
): Definition | undefined {
  const { shape } = definition.pattern
  const byTags = families.get(familyKey(shape)) ?? new Map<string | undefined, Family<Definition>>()
  families.set(familyKey(shape), byTags)
  const tags = tagsInPath(relative('.', site.path))
  let family = byTags.get(tags)
  if (!family) {
    const own = (family = new Family<Definition>(shape))
    byTags.set(tags, own)
    // A tagged step hides an untagged one, so it must bring along the members that it lacks.
    const code = stepFunctionFor(() => merged(own, byTags.get(undefined)), definition)
    // The family's members take different numbers of arguments, and the runtime checks each.
    callFrom(site, Step, writer.write(definition.pattern), { arityCheck: false }, code)
  }
  return family.add(definition)
}

function merged(
  own: Family<Definition>,
  fallback: Family<Definition> | undefined,
): Family<Definition> {
  const family = new Family<Definition>(own.shape)
  for (const member of [...own.members, ...(fallback?.members ?? [])]) family.add(member)
  return family
}

function stepFunctionFor(
  familyOf: () => Family<Definition>,
  { pattern, caller }: Definition,
): unknown {
  function code(this: object, fixtures: StepFixtures, ...all: unknown[]): Promise<void> {
    return runInTest(familyOf(), { world: this, fixtures, caller, ...splitArguments(pattern, all) })
  }
  // bddgen reads the names of the fixtures to set up from a function's text, once all have loaded.
  code.toString = (): string => {
    const names = familyOf().members.flatMap(({ takes }) => takes.pickedNames ?? [])
    return `({ ${[...new Set(names)].join(', ')} }) => {}`
  }
  return code
}
