import { lint } from '../../src/index.js'

/** A feature of one scenario. Its lines start at line 3, column 5. */
export function scenario(...lines) {
  return `Feature: F\n  Scenario: S\n${lines
    .flatMap((line) => line.split('\n'))
    .map((line) => `    ${line}\n`)
    .join('')}`
}

/** A feature with a scenario for each entry, named by its key. */
export function scenarios(entries) {
  const blocks = Object.entries(entries).map(
    ([name, lines]) => `  Scenario: ${name}\n${[lines].flat().join('\n')}\n`,
  )
  return `Feature: F\n${blocks.join('')}`
}

/** Each finding as `line:column rule`. */
export function places(text, options) {
  return lint(text, options).map(({ line, column, rule }) => `${line}:${column} ${rule}`)
}

/** A file of definitions. Its own lines start at line 3. */
export function definitions(...lines) {
  return [
    "import * as cucumber from '@cucumber/cucumber'",
    "import { Given, When, Then, configure, equal, pending, scope, skipped } from 'sumerish-gherkin/cucumber'",
    ...lines,
  ].join('\n')
}
