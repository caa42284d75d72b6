import type { Form, Pattern, Shape } from '../patterns/pattern.js'
import type { Side } from '../patterns/signature.js'

/** What the resolver needs to know of a definition. */
export interface Member {
  readonly pattern: Pattern
  readonly side: Side
  /** False leaves out the check that would follow this doer in a Given. */
  readonly verify: boolean
  /** Its function was written for plain Cucumber. It asserts, so there is no verdict to invert. */
  readonly plain: boolean
}

/** The definitions whose patterns differ only in scope, in the head's `-no` or in its tense. */
export class Family<M extends Member> {
  readonly members: M[] = []
  private readonly byForm = new Map<string, M>()

  constructor(readonly shape: Shape) {}

  /**
   * Adds a member. If the family has a member of the same side and form already, it adds nothing
   * and gives that rival.
   */
  add(member: M): M | undefined {
    const rival = this.find(member.side, member.pattern.form)
    if (rival) return rival
    this.byForm.set(keyOf(member.side, member.pattern.form), member)
    this.members.push(member)
    return undefined
  }

  find(side: Side, form: Form): M | undefined {
    return this.byForm.get(keyOf(side, form))
  }
}

function keyOf(side: Side, { scope, negated, tense }: Form): string {
  return `${side} ${negated ? 'no' : ''} ${tense} ${scope}`
}
