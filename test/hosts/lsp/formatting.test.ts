import fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectSafeFormatting, format } from '../../support/formatting.js'
import { applied, sharedEditors } from '../../support/language-client.js'

const editorOn = sharedEditors()

const UNTIDY = ` @a  @b
 Feature: F
- one
  - two
Rule: R
         # as it is
Scenario: S
Given  two  spaces
|名前|a\\|b|
   # inside
| 🙈e\u0301 |\\n|  # after
When A-do
  """md
    deeper

 shallow
  """
Examples:
|x||
`
const TIDY = `@a  @b
Feature: F
  - one
    - two
  Rule: R
         # as it is
    Scenario: S
      Given  two  spaces
        | 名前 | a\\|b |
   # inside
        | 🙈e\u0301  | \\n   |  # after
      When A-do
        """md
          deeper

        shallow
        """
      Examples:
        | x |  |
`

test('it indents, and aligns tables by display width', () => {
  expect(format(UNTIDY)).toBe(TIDY)
})

test("the server goes by the editor's indentation and line ends, and leaves Markdown alone", async () => {
  const { at } = editorOn({})
  const options = { tabSize: 4, insertSpaces: false }
  const text = 'Feature: F\r\nScenario: S\r\n'
  expect(applied(text, await at('a.feature', text, 'formatting', { options }))).toBe(
    'Feature: F\r\n\tScenario: S\r\n',
  )
  expect(
    await at('a.feature.md', '# Feature: F\n## Scenario: S\n', 'formatting', { options }),
  ).toEqual([])
})

test('formatting keeps pickles and comments, and twice is as once', () => {
  const pick = fc.constantFrom
  const some = (...parts) => fc.array(pick(...parts), { maxLength: 4 }).map((all) => all.join(''))
  const line = (content) => fc.tuple(some(' ', ' ', '\t'), content).map((all) => all.join(''))
  const lines = (content) => fc.array(line(content), { maxLength: 3 })
  const cell = some('a', ' ', '\u00a0', '\\|', '\\\\', '\\n', '\\ ', '茶', '🙈', '#', '<x>')
  const row = fc.tuple(cell, cell).map((cells) => `|${cells.join('|')}|`)
  const docString = fc.tuple(
    line(pick('"""')),
    lines(pick('', 'a ', '# b', '```', '| c', '\\"\\"\\"')),
    line(pick('"""')),
  )
  const step = fc.tuple(
    line(pick('Given a  b', '* <x>')),
    fc.oneof(lines(fc.oneof(row, row, pick('# c', ''))), docString),
  )
  const prose = lines(pick('text', '', '# comment'))
  const feature = fc.tuple(
    line(pick('Feature: F')),
    prose,
    line(pick('Scenario: S')),
    prose,
    fc.array(step, { maxLength: 3 }),
  )
  fc.assert(
    fc.property(feature, pick('  ', '\t'), pick('\n', '\r\n'), (parts, unit, end) => {
      expectSafeFormatting(parts.flat(Infinity).join(end), unit)
    }),
    { numRuns: 500 },
  )
})
