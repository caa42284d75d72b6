/** How a file of code is written, which new code in it follows. */
export interface Habits {
  readonly quote: '"' | "'"
  readonly semicolon: ';' | ''
  /** One level. */
  readonly indent: string
}

export const USUAL_HABITS: Habits = { quote: "'", semicolon: '', indent: '  ' }
