// The checks that still assert, as work that is left.
import type { SumerishDefinition } from '../../steps/definitions/source-definition.js'
import { excerpt } from '../../text/excerpt.js'
import type { Measure } from '../model.js'
import type { PlacedNote } from '../walk.js'

export const PLAIN_CHECK = {
  title: 'Checks that are still plain',
  harm: 'They assert, so each negative needs a definition of its own.',
  remedy: 'Ask a developer to return a verdict from it.',
}

/**
 * A measure of the checks that are `{ plain: true }`, with a note on each. It is `undefined` if no
 * check is plain.
 */
export function plainChecksOf(
  definitions: readonly SumerishDefinition[],
): { measure: Measure; notes: PlacedNote[] } | undefined {
  const checks = definitions.filter(({ side }) => side === 'check')
  const { title, remedy } = PLAIN_CHECK
  const notes = checks
    .filter(({ plain }) => plain)
    .map(({ place: { path, line }, pattern: { text } }): PlacedNote => {
      const message = `${excerpt(text)} is a plain check.`
      return {
        path,
        line,
        text,
        note: { topic: 'plain-check', level: 'advice', line, message, remedy },
      }
    })
  if (notes.length === 0) return undefined
  const measure: Measure = {
    id: 'plain-check',
    title,
    count: notes.length,
    of: checks.length,
    unit: 'checks',
    better: 'fewer',
    threshold: 'Each check returns a verdict',
    source: 'The step definitions',
  }
  return { measure, notes }
}
