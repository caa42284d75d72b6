// The size limits. docs/limits.md says what happens past each.

export const MAX_FILE_BYTES = 8 * 1024 * 1024

export const MAX_STEP_LENGTH = 65_536

/** A pattern's regular expression is many times as long, and the engine refuses very long ones. */
export const MAX_PATTERN_LENGTH = 1000

/** Nobody could follow the English of a longer step, and its phrases would nest too deep to build. */
export const MAX_CHAINS_TO_READ = 200

/** Of brackets and chained operators in code. The parser's stack ends at some thousands. */
export const MAX_CODE_DEPTH = 1000
