import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fix } from '../../src/index.js'
import { anyText, sloppyStep } from '../support/arbitraries.js'
import { places } from '../support/gherkin.js'
import { Project } from '../support/project.js'

const SUM = { path: 'notes.sum' }

test.each([
  ['Admin. Login-do Cart-do! Report-view-q?', []],
  ['A-is. [Shop]: B-is-me. Total-2.5-is', ['1:19 chain-order']],
  ['// not the A-is-me\nUrl-"http://a. b"-is // nor this', []],
  ['Cart is full', ['1:6 root-binding']],
  ['// sumerish-disable-next-line\nA-is-me\nSign-in-do', ['3:1 root-collision']],
])('a .sum file with %j', (text, expected) => {
  expect(places(text, SUM)).toEqual(expected)
})

test('only fences tagged sumerish count in Markdown', () => {
  const lines = [
    'A-is-me',
    '```sumerish',
    'B-is-me',
    '```',
    '````md',
    '```sumerish',
    'C-is-me',
    '```',
    '````',
    '- ~~~ Sumerish title',
    '  D-is-me',
    '  ~~~',
    '> ```sumerish',
    '> E-is-me',
    'F-is-me',
    '```sumerish-x',
    'G-is-me',
  ]
  expect(places(lines.join('\r\n'), { path: 'a.md' })).toEqual([
    '3:5 chain-order',
    '11:7 chain-order',
    '14:7 chain-order',
  ])
})

test('nor one in a comment or an indented block', () => {
  const fence = ['```sumerish', 'A-is-me', '```']
  const indented = fence.map((line) => `    ${line}`)
  const lines = ['<!--', ...fence, '-->', '', ...indented, '', '1. Item', ...indented]
  expect(places(lines.join('\n'), { path: 'a.md' })).toEqual(['13:9 chain-order'])
})

test('each sentence is fixed in place', () => {
  expect(fix('the A-is-me. the end. B-is-is // the C-is-me\n', SUM)).toBe(
    'A-me-is. the end. B-is // the C-is-me\n',
  )
})

test('any text can be linted, and a second fix changes nothing', () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(sloppyStep, anyText), { maxLength: 3 }), (sentences) => {
      const once = fix(sentences.join('. '), SUM)
      expect(fix(once, SUM)).toBe(once)
    }),
  )
})

test('they are linted only when they are named', async () => {
  const files = {
    'features/a.feature': '',
    'features/go.sum': 'A-is-me',
    'features/b.md': '```sumerish\nA-is-me\n```',
  }
  const project = new Project(files)
  expect(await project.findings('features', 'features/**')).toEqual([])
  expect(await project.findings('features/go.sum')).toEqual(['features/go.sum:1:5 chain-order'])
  project.write({ 'sumerish.config.json': { features: ['**/*.{md,feature}'] } })
  expect(await project.findings()).toEqual(['features/b.md:2:5 chain-order'])
})
