import { dialects } from '@cucumber/gherkin'
import { expect, test } from 'vitest'
import { parseFeature } from '../../src/index.js'
import { scenario } from '../support/gherkin.js'

const roles = (text, options) =>
  parseFeature(text, options)
    .steps.map(({ role }) => role ?? '-')
    .join(' ')

test('And and But continue the Background, and * never does', () => {
  const background = 'Feature: F\nBackground:\nGiven a\n* b\n'
  expect(roles(`${background}Scenario: S\nAnd c\n* d\nThen e\n* f\nBut g`)).toBe(
    'Given Given Given Given Then Then Then',
  )
  expect(roles(`${background}Scenario: S\n* c\nAnd d\nWhen e`)).toBe('Given Given - - When')
  expect(roles('Feature: F\nScenario: A\nThen a\nScenario: B\nAnd b')).toBe('Then -')
})

test("a Rule's Background is its own", () => {
  const text =
    'Feature: F\nBackground:\nGiven a\nRule: A\nBackground:\nWhen b\nScenario: S\nAnd c\nRule: B\nScenario: T\nAnd d'
  expect(roles(text)).toBe('Given When When Given')
})

test.each(Object.keys(dialects))('takes roles from the keywords of %s', (language) => {
  const dialect = dialects[language]
  const all = [...dialect.given, ...dialect.when, ...dialect.then, ...dialect.and, ...dialect.but]
  const expected = ['Given', 'When', 'Then'].flatMap((role) => {
    const keyword = dialect[role.toLowerCase()].find(
      (word) => all.indexOf(word) === all.lastIndexOf(word),
    )
    return keyword ? { role, keyword } : []
  })
  const steps = expected.map(({ keyword }) => `${keyword}X-ed`).join('\n')
  const text = `# language: ${language}\n${dialect.feature[0]}: F\n${dialect.scenario[0]}: S\n${steps}`
  expect(parseFeature(text).steps.map(({ role, column }) => [role, column])).toEqual(
    expected.map(({ role, keyword }) => [role, keyword.length + 1]),
  )
})

test('substitutes Examples as Cucumber does, column by column', () => {
  const { steps } = parseFeature(
    scenario('Given <a> <b> <c>', 'Examples:', '| a | b |', '| <b> | $& |', '| 1 | <a> |'),
  )
  expect(steps.map(({ text, rowLine }) => [text, rowLine])).toEqual([
    ['$& $& <c>', 6],
    ['1 <a> <c>', 7],
  ])
})

test('reads Markdown, in the dialect that it declares', () => {
  const text =
    '# language: fr\n# Fonctionnalité: F\n\n## Scénario: S\n\n* Soit   Login-is\n- Alors Cart-is\n'
  expect(parseFeature(text, { path: 'a.feature.md' }).steps).toMatchObject([
    { text: 'Login-is', role: 'Given', line: 6, column: 10 },
    { text: 'Cart-is', role: 'Then', line: 7, column: 9 },
  ])
})
