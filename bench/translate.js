// Translating a large public suite, beside linting it.
import { cpSync, existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { bin, folderWith, race, report } from './measure.js'

export function run() {
  const sylius = resolve(process.env.SUMERISH_CORPUS ?? '../shared/corpus', 'sylius/features')
  if (!existsSync(sylius)) {
    console.log('Skipped: SUMERISH_CORPUS names no folder with sylius/features.')
    return
  }
  const cwd = folderWith({})
  cpSync(sylius, join(cwd, 'features'), { recursive: true })
  const seconds = race({
    lint: { cwd, args: [bin('sumerish'), 'lint'], exit: 1 },
    translate: { cwd, args: [bin('sumerish'), 'translate'], prints: '+++ b/' },
  })
  report('Translating Sylius / linting it', seconds.translate / seconds.lint, { atMost: 5 })
}
