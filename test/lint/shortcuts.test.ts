// Each shortcut that was taken for speed gives what the long way does.
import { readFileSync } from 'node:fs'
import { AstBuilder, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ANY_ROLE, checkStep } from '../../src/grammar/check-step.js'
import { StepCache } from '../../src/grammar/step-cache.js'
import { parseGherkin } from '../../src/parser/gherkin/parse-gherkin.js'
import { parseStep } from '../../src/parser/step/parse-step.js'
import { ROOT } from '../support/project.js'

test('a remembered verdict is the one that the rules would give', () => {
  const checker = new StepCache()
  const piece = fc.constantFrom(
    '0',
    '5',
    '2.5',
    '"',
    '""',
    '"-no x"',
    "'",
    '\\',
    '“',
    '-',
    ' ',
    'x',
    'the',
    '-is',
    '[2s]:',
    '[0s]:',
  )
  const step = fc
    .tuple(
      fc.constantFrom('A-', '', '[1s]: ', '[0s]: '),
      fc.array(piece, { maxLength: 4 }),
      fc.constantFrom('-is', '-will'),
    )
    .map((parts) => parts.flat().join(''))
  fc.assert(
    fc.property(step, (text) => {
      expect(checker.check(text, ANY_ROLE)).toEqual(checkStep(parseStep(text), ANY_ROLE))
    }),
    { numRuns: 20_000 },
  )
})

test('the lean builder and a reused parser give the official AST', () => {
  for (const text of ['# language: fr\nFonctionnalité: F', 'Feature: F\nScenario: S\nGiven a\n"""'])
    parseGherkin(text, 'en', false)
  for (const name of ['cart', 'checkout']) {
    const text = `# note\n${readFileSync(`${ROOT}examples/shop/features/${name}.feature`, 'utf8')}`
    expect(parseGherkin(text, 'en', false)).toEqual(
      new Parser(new AstBuilder(() => ''), new GherkinClassicTokenMatcher()).parse(text),
    )
  }
})

test('the lean parser takes each line for what the official one does', () => {
  const line = fc
    .tuple(
      fc.constantFrom('', '  ', '\t', '\u00a0'),
      fc.constantFrom(
        ...['', '| a |', '"""', '```', '"', '@tag', '# note', 'Given a', '* a: b', 'prose | # @'],
        ...['Scenario: S', 'Scenario S', 'Scenario Outline: O', 'Examples:', 'Rule: R'],
      ),
    )
    .map((parts) => parts.join(''))
  const official = new Parser(new AstBuilder(() => ''), new GherkinClassicTokenMatcher())
  official.stopAtFirstError = true
  fc.assert(
    fc.property(fc.array(line, { maxLength: 8 }), (lines) => {
      const text = ['Feature: F', 'Scenario: S', 'Given a', ...lines].join('\n')
      let expected
      try {
        expected = official.parse(text)
      } catch ({ location, message }) {
        expected = { line: location.line, message: message.replace(/^\(.*?\): /, '') }
      }
      expect(parseGherkin(text, 'en', false)).toEqual(expected)
    }),
    { numRuns: 2000 },
  )
})
