import { performance } from 'node:perf_hooks'

/** Node runs a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1

export function now(): number {
  return performance.now()
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) =>
    setTimeout(resolve, Math.min(Math.ceil(milliseconds), LONGEST_TIMER)),
  )
}

export const LATE = Symbol('late')

/** What a promise gives by a deadline, or `LATE`. The timer ends with it either way. */
export async function before<T>(deadline: number, promise: Promise<T>): Promise<T | typeof LATE> {
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<typeof LATE>((resolve) => {
    timer = setTimeout(
      resolve,
      Math.min(Math.max(0, Math.ceil(deadline - now())), LONGEST_TIMER),
      LATE,
    )
  })
  try {
    return await Promise.race([promise, late])
  } finally {
    clearTimeout(timer)
  }
}
