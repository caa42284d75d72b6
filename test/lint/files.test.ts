import { describe, expect, test } from 'vitest'
import { lint } from '../../src/index.js'
import { places, scenario } from '../support/gherkin.js'

const words = (text, options) =>
  lint(text, options).map(({ line, message, remedy }) => `${line}: ${message} ${remedy}`)

describe('gherkin-syntax', () => {
  test.each([
    ['Scenario: S', /^1: 'Scenario: S' stands before any feature\. Start the file with 'Feature:'/],
    ['Fonctionnalité: F\nScénario: S\nSoit A-is', /^1: 'Fonctionnalité:' is French.*--language fr/],
    [
      '\n# language: fr-FR\nFeature: F',
      /^2: Gherkin has no language 'fr-FR'\. Did you mean 'fr'\?/,
    ],
    ['# language: constructor\nFeature: F', /^1: Gherkin has no language/],
    [
      scenario('Given A-is', 'then B-is'),
      /^4: 'then B-is' can't stand here\. Write a step \(Given, When, Then\)/,
    ],
    [scenario('Given A-is', '| a |', '| a | b |'), /^5: This row doesn't have as many cells/],
    [scenario('Given A-is', '"""', 'open'), /^6: The file ends inside a doc string/],
    [scenario('Given A-is', '@tag', 'Given B-is'), /^5: 'Given B-is' can't follow tags/],
    ['@two words\nFeature: F', /^1: A tag can't contain a space/],
  ])('explains %j', (text, expected) => {
    expect(words(text)).toEqual([expect.stringMatching(expected)])
  })
})

describe('stray-step', () => {
  test.each([
    ['Given: Login-me-is', "Write 'Given Login-me-is'."],
    ['when Login-do', "Write 'When Login-do'."],
    ['AND : Login-do', "Write 'And Login-do'."],
    ['Android-app Start-do', 'Start it with a step keyword.'],
  ])('%s', (line, remedy) => {
    expect(lint(scenario('Some words.', '# note', '', line, 'Then A-is'))).toMatchObject([
      { rule: 'stray-step', line: 6, column: 5, remedy },
    ])
  })

  test('is found in a Background, a dialect and Markdown', () => {
    expect(places('Feature: F\nBackground:\n  given A-is')).toEqual(['3:3 stray-step'])
    expect(places('Fonctionnalité: F\nScénario: S\nalors A-is', { language: 'fr' })).toEqual([
      '3:1 stray-step',
    ])
    const markdown =
      '# Feature: F\n## Scenario: S\n* Given A-is\n  ```\n  B-is\n  ```\n* then C-is\n'
    expect(places(markdown, { path: 'a.feature.md' })).toEqual(['7:1 stray-step'])
  })

  test('is found with placeholders, and with a slip', () => {
    const text = scenario(
      'then Login-me-<r>',
      'Item-<n>-is',
      'given Login-is-me',
      'Examples:',
      '| n | r |',
      '| 1 | is |',
    )
    expect(places(text)).toEqual(['3:5 stray-step', '4:5 stray-step', '5:5 stray-step'])
  })

  test('leaves prose alone', () => {
    expect(
      places(scenario('when the user is logged-in, it works', 'About the to-do list', 'Then A-is')),
    ).toEqual([])
  })
})

test.each([
  ['an empty file', ''],
  ['only comments', '# Given A-is-me\n'],
  ['no steps', 'Feature: F\n  About Login-is-me\n'],
  [
    'text that is no step',
    scenario(
      'Given A-is',
      '"""',
      'Then A-is-me <% url %>',
      '"""',
      'And B-is',
      '| When <y> A-is-me |',
      'Examples:',
      '| x |',
      '| 1 |',
    ),
  ],
])('%s gives no finding', (_, text) => {
  expect(lint(text)).toEqual([])
})

test('a tagged Rule and its Background are linted', () => {
  const text = 'Feature: F\n@tag\nRule: R\nBackground:\nGiven A-is-me\nScenario: S\nThen B-do'
  expect(places(text)).toEqual(['5:11 chain-order', '7:7 keyword-role'])
})
