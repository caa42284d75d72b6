import type { NativeDefinition, VerdictUse } from '../../../steps/definitions/source-definition.js'
import {
  ADAPTER,
  CUCUMBER,
  isForPlaywright,
  PLAYWRIGHT_ADAPTER,
} from '../../../steps/discovery/module-names.js'
import { validatePattern } from '../../../steps/patterns/validate-pattern.js'
import { excerpt } from '../../../text/excerpt.js'
import type { BindingRule } from '../../rule.js'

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
  checkDefinitions: ({ valid, verdictUses }) => [
    ...valid.native.filter(returnsInVain).map((definition) => ({
      definition,
      message: `This check returns its answer, but was made with the ${definition.madeWith ?? 'Then'} of '${definition.module ?? CUCUMBER}', which ignores that. It checks nothing.`,
      remedy: isSumerishCheck(definition)
        ? `Take Then from '${adapterFor(definition)}'.`
        : `Assert in it, or give it a Sumerish pattern and the Then of '${adapterFor(definition)}'.`,
    })),
    ...LOSSES.flatMap(({ use, effect, remedy }) =>
      verdictUses
        .filter((verdictUse) => verdictUse.use === use)
        .map((definition) => ({
          definition,
          message: `${excerpt(definition.source)} ${effect}`,
          remedy,
        })),
    ),
  ],
}

/** Whether a native definition returns what was meant to decide its step, which the runner ignores. */
function returnsInVain(definition: NativeDefinition): boolean {
  const { returns, madeWith } = definition
  // Under Given or When, returning a value by accident is common and harmless.
  const checks = madeWith !== 'Given' && madeWith !== 'When'
  return returns === 'verdict' || (returns === 'value' && checks && isSumerishCheck(definition))
}

/** Whether a native definition's pattern would be valid for a Sumerish `Then`. */
function isSumerishCheck({ source }: NativeDefinition): boolean {
  // A regular expression is read with a value in place of each group.
  const text =
    typeof source === 'string'
      ? source
      : source.source.replace(/^\^|\$$/g, '').replace(/"?\([^()]*\)"?/g, '0')
  return validatePattern('Then', text) === undefined
}

function adapterFor({ module }: NativeDefinition): string {
  return isForPlaywright(module) ? PLAYWRIGHT_ADAPTER : ADAPTER
}
