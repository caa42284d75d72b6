// A step that an English definition serves must move together with that definition.
import type { SuiteDefinitions } from '../steps/binding/suite-definitions.js'
import { printPlace } from '../steps/definitions/source-definition.js'
import { rowsOf, type EnglishStep } from './english-step.js'

export type Server =
  | { readonly kind: 'english' }
  | { readonly kind: 'nothing' }
  | { readonly kind: 'unknown'; readonly reason: string }

/** What serves an English step as it stands. */
export function whoServesEnglish(
  step: EnglishStep,
  definitions: SuiteDefinitions | undefined,
): Server {
  const bindings = rowsOf(step.text, step).flatMap(
    (text) => definitions?.bind({ ...step, text }) ?? [],
  )
  const isServed = bindings.some((binding) =>
    binding.definitions.some((found) => !('side' in found)),
  )
  if (isServed) return { kind: 'english' }

  const doubt = bindings.find((binding) => binding.doubt)?.doubt
  if (!doubt) return { kind: 'nothing' }
  const reason = `${printPlace(doubt.place)}: ${doubt.reason}, so an English definition may serve it. 'sumerish migrate' can tell.`
  return { kind: 'unknown', reason }
}
