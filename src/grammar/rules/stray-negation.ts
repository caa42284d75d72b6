import { withJoiner } from '../../parser/step/syntax.js'
import { at, type StepRule } from '../rule.js'

export const strayNegation: StepRule<'stray-negation'> = {
  name: 'stray-negation',
  severity: 'warning',
  offByDefault: true,
  summary: '`-not` or `-never` at the end of a root, where `-no` was meant.',
  details:
    'The step is not negated, so it would need a definition of its own. `Page-not-found-is` is left alone. `init` makes this an error.',
  example: { wrong: 'Then Car-parked-not-is', right: 'Then Car-parked-no-is' },
  check: ({ chains }) =>
    chains.flatMap(({ segments, rootLength, suffixes }) => {
      const hasLongRootAndSuffix = rootLength > 1 && suffixes.length > 0
      if (!hasLongRootAndSuffix) return []
      const lastOfRoot = segments[rootLength - 1]
      if (!lastOfRoot || !/^(?:not|never)$/i.test(lastOfRoot.text)) return []
      const message = `'-${lastOfRoot.text}' is a word of the root, and negates nothing.`
      return at(withJoiner(lastOfRoot), message, "Use the suffix '-no'.")
    }),
}
