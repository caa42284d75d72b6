import * as fs from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { explainingFailure, errorCodeOf, UserError } from '../user-error.js'
import { decode, encode } from './encoding.js'
import type { TextFile } from './read-file.js'

/**
 * Writes a whole file or nothing: a kill or a full disk leaves the old one as it was. A link stays
 * a link, and the file keeps its mode and owner. Missing folders are made.
 */
export function writeFile(path: string, pieces: Iterable<string | Buffer>): void {
  explainingFailure('write', path, () => {
    const old = fs.statSync(path, { throwIfNoEntry: false })
    if (old && !old.isFile()) {
      // A device such as /dev/null must not be replaced.
      withFile(path, 'w', (descriptor) => {
        for (const piece of pieces) fs.writeFileSync(descriptor, piece)
      })
      return
    }
    // A rename would replace even a read-only file, so the right to write is checked first.
    if (old) fs.accessSync(path, fs.constants.W_OK)
    const target = followLinks(path)
    fs.mkdirSync(dirname(target), { recursive: true })
    const temporary = temporaryFor(path, process.pid)
    try {
      fs.rmSync(temporary, { force: true })
      withFile(temporary, 'wx', (descriptor) => {
        if (old) keepOwnerAndMode(descriptor, old)
        for (const piece of pieces) fs.writeFileSync(descriptor, piece)
        fs.fsyncSync(descriptor)
      })
      renameWithPatience(temporary, target)
    } finally {
      fs.rmSync(temporary, { force: true })
    }
  })
}

/**
 * The hidden file beside `path` that a process writes first, such as `.cart.feature.4711.tmp`. A
 * kill can leave it behind.
 */
export function temporaryFor(path: string, pid: number): string {
  const target = followLinks(path)
  // Cut short, so that the additions can't make the name too long for the file system.
  const shortName = basename(target).slice(0, 50)
  return join(dirname(target), `.${shortName}.${pid}.tmp`)
}

/** Replaces a file's text, in the encoding that it has. */
export function rewriteFile(path: string, old: TextFile, text: string): TextFile {
  const bytes = encodeLike(path, old, text)
  writeFile(path, [bytes])
  return { ...old, text, bytes }
}

/**
 * The bytes of a file's new text, in the encoding that the file has. Throws if characters would be
 * lost.
 */
export function encodeLike(path: string, old: TextFile, text: string): Buffer {
  const bytes = encode({ text, encoding: old.encoding })
  const wasReadWithoutLoss = encode(old).equals(old.bytes)
  if (!wasReadWithoutLoss || decode(bytes)?.text !== text) {
    throw new UserError(
      `Can't write ${path}: as ${old.encoding} it would lose characters. Save it as UTF-8 first.`,
    )
  }
  return bytes
}

/**
 * Renames a file, and on Windows tries again after ever longer waits. Windows refuses to replace a
 * file while an editor or a virus scanner has it open, mostly for a moment.
 */
function renameWithPatience(from: string, to: string, waitMs = 10): void {
  try {
    fs.renameSync(from, to)
  } catch (error) {
    const isBusy =
      process.platform === 'win32' && /^E(?:PERM|ACCES|BUSY)$/.test(errorCodeOf(error) ?? '')
    if (!isBusy || waitMs > 1000) throw error
    // Sleeps for `waitMs` milliseconds, without giving way to the event loop.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waitMs)
    renameWithPatience(from, to, waitMs * 2)
  }
}

function withFile(path: string, flags: string, use: (descriptor: number) => void): void {
  const descriptor = fs.openSync(path, flags)
  try {
    use(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

/**
 * The path that a link finally leads to. Unlike `realpath`, it works where that file is still to be
 * made.
 */
function followLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)))
}

/**
 * Gives an open new file the mode of the file that it replaces, and its owner where that is
 * allowed.
 */
function keepOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid)
  } catch (error) {
    // Only root may give a file away.
    if (errorCodeOf(error) !== 'EPERM' && errorCodeOf(error) !== 'EINVAL') throw error
  }
  fs.fchmodSync(descriptor, mode)
}
