/** A problem that the user can fix. Hosts show its message, and no stack trace. */
export class UserError extends Error {
  override readonly name = 'UserError'
}

const REASONS = new Map([
  ['ENOENT', 'it does not exist. Check the path'],
  ['EACCES', 'permission is denied. Check its owner and mode'],
  ['EPERM', 'permission is denied. Check its owner and mode'],
  ['EISDIR', 'it is a folder. Name a file'],
  ['ENOTDIR', 'a part of its path is a file, not a folder. Check the path'],
  ['EEXIST', 'a part of its path is a file, not a folder. Check the path'],
  ['ELOOP', 'it is a link that leads back to itself. Fix or remove the link'],
  ['ENAMETOOLONG', 'its name is too long. Use a shorter one'],
  ['ENOSPC', 'the disk is full. Free some space'],
  ['EDQUOT', 'the disk quota is used up. Free some space'],
  ['EFBIG', 'it would be larger than this system allows. Raise the limit'],
  ['EROFS', 'the file system is read-only. Use another place'],
])

/** The code of a system error, such as `ENOENT`. Undefined for an error without a code. */
export function errorCodeOf(error: unknown): string | undefined {
  return error instanceof Error ? (error as NodeJS.ErrnoException).code : undefined
}

/**
 * Runs a file operation. If the system refuses it, throws a `UserError` that says why in plain
 * words.
 */
export function explainingFailure<T>(verb: 'read' | 'write', path: string, operation: () => T): T {
  try {
    return operation()
  } catch (error) {
    const code = errorCodeOf(error)
    if (code === undefined) throw error
    const reason = REASONS.get(code) ?? (error as Error).message
    throw new UserError(`Can't ${verb} ${path}: ${reason}.`, { cause: error })
  }
}

/**
 * Runs an operation, and gives undefined if it throws a `UserError`. For callers that can do
 * without the result.
 */
export function unlessUnreadable<T>(operation: () => T): T | undefined {
  try {
    return operation()
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}
