import { chainOrder } from './chain-order.js'
import { chainSyntax } from './chain-syntax.js'
import { conflictingSuffix } from './conflicting-suffix.js'
import { contextFirst } from './context-first.js'
import { duplicateSuffix } from './duplicate-suffix.js'
import { keywordRole } from './keyword-role.js'
import { missingFor } from './missing-for.js'
import { notSumerish } from './not-sumerish.js'
import { oneHead } from './one-head.js'
import { rootBinding } from './root-binding.js'
import { rootCollision } from './root-collision.js'
import { strayNegation } from './stray-negation.js'
import { strayWait } from './stray-wait.js'
import { strayWindow } from './stray-window.js'
import { swapTest } from './swap-test.js'
import { unknownSuffix } from './unknown-suffix.js'

/** Listing a rule here makes it run. They are checked in this order. */
export const STEP_RULES = [
  notSumerish,
  contextFirst,
  chainSyntax,
  rootCollision,
  unknownSuffix,
  duplicateSuffix,
  chainOrder,
  conflictingSuffix,
  rootBinding,
  strayNegation,
  strayWindow,
  strayWait,
  missingFor,
  swapTest,
  oneHead,
  keywordRole,
] as const
