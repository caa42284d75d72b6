// Whether a pattern can take a new name.
import { excerpt } from '../../../text/excerpt.js'
import { describeProblem } from '../../../text/problem.js'
import type { SuiteDefinitions } from '../../binding/suite-definitions.js'
import { printDefinition, type SumerishDefinition } from '../../definitions/source-definition.js'
import { compilePattern, familyKey, type Pattern } from '../../patterns/pattern.js'
import { validatePattern } from '../../patterns/validate-pattern.js'
import { swapsValues } from './swapped-values.js'

/** Why a definition's pattern can't be renamed to `name`, as a message. Undefined, if it can. */
export function objectionTo(
  name: string,
  definition: SumerishDefinition,
  { binder }: SuiteDefinitions,
): string | undefined {
  const problem = validatePattern(definition.definer, name)
  if (problem) return describeProblem(problem)
  const old = definition.pattern
  const wanted = compilePattern(name)
  if (wanted.parameters.join() !== old.parameters.join()) {
    const types = old.parameters.map((type) => `{${type}}`).join(', ')
    return types === ''
      ? 'Its function takes no values, so the new name can have no parameter.'
      : `Keep the parameters that its function takes, in their order: ${types}.`
  }
  if (swapsValues(old, wanted))
    return 'That would swap the meaning of two values. Keep the parameters in the order that its function takes them.'
  // Such as `<item>`, unless the old pattern had it too.
  const placeholder = name.match(/<[^<>]+>/g)?.find((bracketed) => !old.text.includes(bracketed))
  if (placeholder !== undefined)
    return `An outline would take ${excerpt(placeholder)} for a placeholder. Choose another name.`
  if (contractOf(wanted) !== contractOf(old))
    return 'That would change what the steps do. Keep the header, and -do, -no, -q and the tense as they are.'
  const key = familyKey(wanted.shape)
  if (key === familyKey(old.shape)) return undefined
  const holder = binder.families.get(key)?.definitions[0]
  if (!holder) return undefined
  return `That name is taken, by ${printDefinition(holder)}. Choose another.`
}

/** What a rename must keep, as a text to compare: the form, the kind of head, and any `-do`. */
function contractOf({ form, head }: Pattern): string {
  return JSON.stringify([form, head.kind, head.chain.suffixes.includes('do')])
}
