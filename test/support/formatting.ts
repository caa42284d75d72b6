import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin'
import { expect } from 'vitest'
import { formatFeature } from '../../src/parser/gherkin/format-feature.js'
import { readFeature } from '../../src/parser/gherkin/feature.js'

export function format(text, unit = '  ') {
  const file = readFeature(text)
  return file.source.edit(formatFeature(file, unit))
}

/** By the official parser. */
function meaningOf(text) {
  const document = new Parser(new AstBuilder(() => ''), new GherkinClassicTokenMatcher()).parse(
    text.replace(/^\uFEFF/, ''),
  )
  const pickles = compile(document, '', () => '').map((pickle) => ({
    ...pickle,
    location: pickle.location?.line,
  }))
  return { pickles, comments: document.comments }
}

export function expectSafeFormatting(text, unit, name) {
  const once = format(text, unit)
  if (readFeature(text).error) expect(once, name).toBe(text)
  else expect(meaningOf(once), name).toEqual(meaningOf(text))
  expect(format(once, unit), name).toBe(once)
  return once !== text
}
