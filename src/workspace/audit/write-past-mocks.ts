// A suite may mock the file system while its steps run, as mock-fs does. The notes must still arrive.
import * as fs from 'node:fs'
import { Worker } from 'node:worker_threads'

// Taken now, since a step may put a spy in its place.
const { writeSync } = fs

/** Another thread has a file system of its own, and shares the process's open files. */
const THREAD = `
const { parentPort, workerData: isWritten } = require('node:worker_threads')
parentPort.on('message', ({ file, text }) => {
  require('node:fs').writeSync(file, text)
  Atomics.store(isWritten, 0, 1)
  Atomics.notify(isWritten, 0)
})`

/** In milliseconds. */
const TIME_FOR_THREAD = 30_000

const isWritten = new Int32Array(new SharedArrayBuffer(4))
let thread: Worker | undefined

/** Writes to a file that was opened before any mock, and returns once the text is there. */
export function writePastMocks(file: number, text: string): void {
  try {
    writeSync(file, text)
  } catch (error) {
    thread ??= new Worker(THREAD, { eval: true, workerData: isWritten, execArgv: [] })
    thread.unref()
    Atomics.store(isWritten, 0, 0)
    thread.postMessage({ file, text })
    if (Atomics.wait(isWritten, 0, 0, TIME_FOR_THREAD) === 'timed-out') throw error
  }
}
