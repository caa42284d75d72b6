// Stand-ins for values. They pass through a reading unchanged, and show where each value went.
import { BUILT_IN_TYPES } from '../steps/patterns/signature.js'

/** Far above any number that a team would write into a pattern or its English. */
const FIRST_NUMBER = 73_190_000

export const MARK = /7319\d{4}/g

/** A stand-in for a value of each parameter type: a number for a number, and else a quoted text. */
export function fillWithMarks(types: readonly string[]): string[] {
  return types.map((type, index) => {
    const mark = String(FIRST_NUMBER + index + 1)
    return BUILT_IN_TYPES.get(type) === 'number' ? mark : `"#${mark}"`
  })
}

/** Which value a mark stands for, counting from 1. */
export function numberOfMark(mark: string): number {
  return Number(mark) - FIRST_NUMBER
}
