// Lets a dry run look inside a family, which to Cucumber is a single function.
import type { Definition } from '../../runtime/definition.js'
import { sharedByCopies } from '../../runtime/shared-by-copies.js'

export const familyMembers = sharedByCopies(
  'members',
  () => new WeakMap<object, readonly Definition[]>(),
)
