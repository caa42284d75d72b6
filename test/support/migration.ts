// Small English projects for the tests of `sumerish migrate`.
import { readdirSync, readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { Project } from './project.js'
import { callsIn, RECORD } from './recording-suite.js'

export const PHRASEBOOK = 'sumerish-phrasebook.json'

/** `definitions` can call `record(this, name, values)`. */
export function englishProject(definitions, feature, files = {}) {
  return new Project({
    'features/steps.mjs': `import { Given, When, Then, defineParameterType } from '@cucumber/cucumber'\n${RECORD}\n${definitions}\n`,
    'features/a.feature': feature,
    ...files,
  })
}

/** Migrates, and expects a real run to make the same calls as before. */
export async function migrated(project, ...args) {
  const before = await callsIn(project, ...args)
  const result = await project.sumerish('migrate', '--apply', '--', ...args)
  expect(result.code, result.stderr).toBe(0)
  expect(await callsIn(project, ...args)).toEqual(before)
  return result
}

/** Gives the phrases with these English wordings another `sumerish`, or several keys that include it. */
export function editPhrasebook(project, edits) {
  const book = JSON.parse(project.read(PHRASEBOOK))
  for (const [english, edit] of Object.entries(edits)) {
    const entry = book.phrases.find((phrase) => phrase.english === english)
    Object.assign(entry, edit?.sumerish === undefined ? { sumerish: edit } : edit)
  }
  project.write({ [PHRASEBOOK]: JSON.stringify(book, undefined, 2) })
}

/** Every file's bytes, apart from the messages of the tests' own runs. */
export function contentsOf(project) {
  const walk = (folder) =>
    readdirSync(project.path(folder), { withFileTypes: true }).flatMap((entry) => {
      const path = `${folder}/${entry.name}`
      if (entry.isDirectory()) return walk(path)
      return entry.isFile() && entry.name !== 'messages.ndjson'
        ? [[path, readFileSync(project.path(path), 'latin1')]]
        : []
    })
  return Object.fromEntries(walk('.'))
}

export const feature = (...steps) => `Feature: F\nScenario: S\n${steps.join('\n')}\n`
