import * as fs from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { attempt, codeOf, UserError } from '../user-error.js'
import { decode, encode } from './encoding.js'
import type { TextFile } from './read-file.js'

/**
 * Writes a whole file or nothing: a kill or a full disk leaves the old one as it was. A link stays
 * a link, and the file keeps its mode and owner. Missing folders are made.
 */
export function writeFile(path: string, pieces: Iterable<string | Buffer>): void {
  attempt('write', path, () => {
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

/** Where a process writes a file's new contents first. A kill can leave that behind. */
export function temporaryFor(path: string, pid: number): string {
  const target = followLinks(path)
  return join(dirname(target), `.${basename(target).slice(0, 50)}.${pid}.tmp`)
}

/** Replaces a file's text, in the encoding that it has. */
export function rewriteFile(path: string, old: TextFile, text: string): TextFile {
  const bytes = encodeLike(path, old, text)
  writeFile(path, [bytes])
  return { ...old, text, bytes }
}

/** A file's new text, in the encoding that it has. */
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

/** Windows refuses to replace a file while an editor or a virus scanner has it open, mostly for a moment. */
function renameWithPatience(from: string, to: string, wait = 10): void {
  try {
    fs.renameSync(from, to)
  } catch (error) {
    const isBusy =
      process.platform === 'win32' && /^E(?:PERM|ACCES|BUSY)$/.test(codeOf(error) ?? '')
    if (!isBusy || wait > 1000) throw error
    // Sleeps for `wait` milliseconds, without giving way to the event loop.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait)
    renameWithPatience(from, to, wait * 2)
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

/** Unlike `realpath`, this also follows a link whose target is still to be made. */
function followLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)))
}

function keepOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid)
  } catch (error) {
    // Only root may give a file away.
    if (codeOf(error) !== 'EPERM' && codeOf(error) !== 'EINVAL') throw error
  }
  fs.fchmodSync(descriptor, mode)
}
