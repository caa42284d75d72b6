// The least that any linter on the official parser must do: find, read and parse each file.
import { readdirSync, readFileSync } from 'node:fs'
import { AstBuilder, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin'

let id = 0
const parser = new Parser(new AstBuilder(() => String(id++)), new GherkinClassicTokenMatcher())
for (const name of readdirSync('features', { recursive: true })) {
  if (name.endsWith('.feature')) parser.parse(readFileSync(`features/${name}`, 'utf8'))
}
