import type { NativeDefinition, VerdictUse } from '../../../steps/definitions/source-definition.js'
import {
  ADAPTER,
  CUCUMBER,
  isForPlaywright,
  PLAYWRIGHT_ADAPTER,
} from '../../../steps/discovery/module-names.js'
import { validatePattern } from '../../../steps/patterns/validate-pattern.js'
import { excerpt } from '../../../text/excerpt.js'
import type { BindingRule, DefinitionProblem } from '../../rule.js'

/** The uses that lose a verdict. `effect` follows the code in the message. */
const LOSSES: readonly { use: VerdictUse['use']; effect: string; remedy: string }[] = [
  {
    use: 'or',
    effect: "is an object and so is always truthy: what follows '||' is never reached.",
    remedy: 'Return one boolean, such as [x, y].includes(actual).',
  },
  {
    use: 'dropped',
    effect: 'never throws, so here it checks nothing.',
    remedy: 'Use an assertion, or return it from a Sumerish check.',
  },
  {
    use: 'promise',
    effect: "gives a promise, which 'some' and 'every' always take for true.",
    remedy: 'Return Promise.all(items.map(...)), which is a list of verdicts.',
  },
  {
    use: 'unawaited',
    effect: 'gives a promise, so this test comes out the same whatever it answers.',
    remedy: 'Await it.',
  },
]

export const lostVerdict: BindingRule<'lost-verdict'> = {
  name: 'lost-verdict',
  severity: 'error',
  summary: 'A verdict that never decides its step, so that the step can pass falsely.',
  details:
    "It finds a check that was made with Cucumber's own `Then`, which ignores what it returns, and an `equal` that stands alone in one of the runner's own steps or hooks. It finds `equal(a, x) || equal(a, y)`, whose right side is never reached. And it finds an async function of yours that is tested without `await`, or under `some` or `every`.",
  checkDefinitions({ valid, verdictUses }) {
    const ignoredAnswers = valid.native.filter(returnsIgnoredAnswer).map(describeIgnoredAnswer)
    return [...ignoredAnswers, ...findLosses(verdictUses)]
  },
}

/** A problem for each place where the code uses a verdict in one of the ways of `LOSSES`. */
function findLosses(verdictUses: readonly VerdictUse[]): DefinitionProblem[] {
  const problems: DefinitionProblem[] = []
  for (const { use, effect, remedy } of LOSSES) {
    for (const verdictUse of verdictUses) {
      if (verdictUse.use !== use) continue
      const message = `${excerpt(verdictUse.source)} ${effect}`
      problems.push({ definition: verdictUse, message, remedy })
    }
  }
  return problems
}

/** The problem of a check that was made with the runner's own `Then`, and so has its answer ignored. */
function describeIgnoredAnswer(definition: NativeDefinition): DefinitionProblem {
  const { madeWith = 'Then', module = CUCUMBER } = definition
  const adapter = adapterFor(definition)
  return {
    definition,
    message: `This check returns its answer, but was made with the ${madeWith} of '${module}', which ignores that. It checks nothing.`,
    remedy: isSumerishCheck(definition)
      ? `Take Then from '${adapter}'.`
      : `Assert in it, or give it a Sumerish pattern and the Then of '${adapter}'.`,
  }
}

/** Whether a native definition returns what was meant to decide its step, which the runner ignores. */
function returnsIgnoredAnswer(definition: NativeDefinition): boolean {
  const { returns, madeWith } = definition
  if (returns === 'verdict') return true
  // Under Given or When, returning a value by accident is common and harmless.
  if (madeWith === 'Given' || madeWith === 'When') return false
  return returns === 'value' && isSumerishCheck(definition)
}

/** Whether a native definition's pattern would be valid for a Sumerish `Then`. */
function isSumerishCheck({ source }: NativeDefinition): boolean {
  const text = typeof source === 'string' ? source : sampleStepFor(source)
  return validatePattern('Then', text) === undefined
}

/** A regular expression as a step, with a value for each group: `/^Item-"(.*)"-is$/` gives `Item-0-is`. */
function sampleStepFor({ source }: RegExp): string {
  const withoutAnchors = source.replace(/^\^|\$$/g, '')
  return withoutAnchors.replace(/"?\([^()]*\)"?/g, '0')
}

function adapterFor({ module }: NativeDefinition): string {
  return isForPlaywright(module) ? PLAYWRIGHT_ADAPTER : ADAPTER
}
