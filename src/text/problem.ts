/** Something that is wrong, as a user is told of it. */
export interface Problem {
  /** What is wrong. */
  readonly message: string
  /** What to do about it. */
  readonly remedy: string
}

export function describeProblem({ message, remedy }: Problem): string {
  return `${message} ${remedy}`
}
