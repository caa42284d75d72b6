import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

export function findOnPath(command) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync)
}

/** For the Chromium that CHROMIUM names, or else the one on the PATH. */
export function chromiumOptions() {
  const executablePath = process.env.CHROMIUM ?? findOnPath('chromium')
  if (!executablePath)
    throw new Error('Chromium was not found. Install it, or set CHROMIUM to its path.')
  return {
    executablePath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
    ],
  }
}

export function launchChromium() {
  return chromium.launch(chromiumOptions())
}
