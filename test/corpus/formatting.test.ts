import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { expectSafeFormatting } from '../support/formatting.js'

test.each(['  ', '\t'])('formatting the corpus with %j keeps its pickles and comments', (unit) => {
  const corpus = process.env.SUMERISH_CORPUS
  const changed = readdirSync(corpus, { recursive: true })
    .filter((name) => name.endsWith('.feature'))
    .filter((name) => expectSafeFormatting(readFileSync(join(corpus, name), 'utf8'), unit, name))
  expect(changed.length).toBeGreaterThan(500)
})
