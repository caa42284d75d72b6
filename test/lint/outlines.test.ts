import { expect, test } from 'vitest'
import { fix, lint } from '../../src/index.js'
import { places, scenario } from '../support/gherkin.js'

/** The step is on line 3, and the rows start on line 6 with their cell in column 7. */
const outline = (step, ...cells) =>
  scenario(step, 'Examples:', '| x |', ...cells.map((cell) => `| ${cell} |`))

test.each([
  ['a cell may supply suffixes', outline('Then Login-me-<x>', 'is', 'no-is'), []],
  [
    'a cell may be the whole step',
    outline('Then <x>', 'Cart-me Empty-is', 'it works'),
    ['7:7 not-sumerish'],
  ],
  [
    'a wrong cell',
    outline('Then Login-me-<x>', 'is', 'is-no', 'do'),
    ['7:7 chain-order', '8:7 keyword-role'],
  ],
  ['a wrong only cell', outline('Then Price-<x>-is', '$5'), ['6:7 chain-syntax']],
  ['an empty cell', outline('Then Price-<x>-is', '5', ''), ['7:8 chain-syntax']],
  [
    'a cell that puts own text out of order',
    outline('Then Cart-<x>-me-is', 'full', 'no'),
    ['7:7 chain-order'],
  ],
  [
    'a cell that is a second head',
    outline('When <x> Login-do', 'Admin', 'Cart-do'),
    ['7:7 one-head'],
  ],
  ['a fault in the step, once', outline('Then Total-is-<x>', '1', '2', '3'), ['3:18 chain-order']],
  ['English, once', outline('Given I have <x> cukes', '1', '22'), ['3:11 not-sumerish']],
  ['both', outline('Then Price-<x>-is please', '1', '$2'), ['3:23 swap-test', '7:7 chain-syntax']],
  ['no rows', outline('Then Price-<x>-is'), []],
  [
    'an unknown placeholder, and no echo',
    outline('Then Price-<y>-is', '1', '2'),
    ['3:16 unknown-placeholder'],
  ],
  ['markup in quotes', outline('Then Text-"<b><x></b>"-is', '1'), []],
  ['a near column in quotes', outline('Then Text-"<X>"-is', '1'), ['3:16 unknown-placeholder']],
  [
    'a cell that splits its chain',
    outline('When Item-<x>-add-do', 'red apple', '"a b"'),
    ['6:7 example-shape'],
  ],
  ['a space that splits nothing', outline('When Item-"<x>"-add-do <x>', 'red apple'), []],
])('%s', (_, text, expected) => {
  expect(places(text)).toEqual(expected)
})

test('a column that one of two tables lacks is reported once', () => {
  const text = `${outline('Then Price-<x>-is', '1')}    Examples:\n| y |\n| 1 |\n| 2 |`
  expect(places(text)).toEqual(['3:16 unknown-placeholder'])
})

test('a finding covers its cell with its escapes', () => {
  expect(lint(outline('Then Price-<x>-is', 'a\\|b'))).toMatchObject([{ column: 7, endColumn: 11 }])
})

test.each([
  ['Then the Total-is-<x>', ['1', '2'], 'Then Total-<x>-is'],
  ['Then the Login‑me‑<x>', ['is', 'no-is'], 'Then Login-me-<x>'],
  ['When Login-do-<x>', ['me', 'pl'], 'When Login-do-<x>'],
  ['Then Login-<x>', ['is-me'], 'Then Login-<x>'],
  ['Then the <x> Login-is', ['Admin', 'not'], 'Then the <x> Login-is'],
])('fixes %s with %j only where every row agrees', (step, cells, fixed) => {
  expect(fix(outline(step, ...cells))).toBe(outline(fixed, ...cells))
})
