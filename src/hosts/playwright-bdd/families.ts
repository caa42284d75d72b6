import type { Definition } from '../../runtime/definition.js'
import { sharedByCopies } from '../../runtime/shared-by-copies.js'
import type { Family } from '../../steps/definitions/family.js'

/** The families that this process has defined: by their key, and then by their tags. */
export const families = sharedByCopies(
  'playwright-bdd families',
  () => new Map<string, Map<string | undefined, Family<Definition>>>(),
)
