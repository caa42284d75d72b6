// Generated English suites. Each is large, since starting a runner costs more than its steps do.
import fc from 'fast-check'

const text = (units) =>
  fc
    .string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 5 })
    .filter((one) => one === one.trim())
const free = text(['a', 'not', ' ', '"', "'", '\\', '-is', '{1}', 'é', '/', '5'])
const digits = fc.constantFrom('0', '7', '007', '12345678901234567890')
const oneOf = (...texts) => fc.constantFrom(...texts)

/** Each is a piece of a pattern, and the texts that it matches. */
const REGEXP_PIECES = [
  [' (.*)', free.map((one) => ` ${one}`)],
  [' "([^"]*)?"', oneOf(' ""', ' "a b"', ' "no"')],
  [String.raw` (\d+)`, digits.map((one) => ` ${one}`)],
  [' ([0-9]+)', digits.map((one) => ` ${one}`)],
  ['( not)?', oneOf('', ' not')],
  [' (red|blue)', oneOf(' red', ' blue')],
  ['(?: now| today)?', oneOf('', ' now', ' today')],
  ['( with "(.*?)")?', oneOf('', ' with "x"')],
  [String.raw`(?: for (\d+)ms)?`, oneOf('', ' for 5ms')],
]
const EXPRESSION_PIECES = [
  [' {string}', oneOf(' "a"', ' \'b "c"\'', ' "d \\"e\\""', ' ""')],
  [' {int}', oneOf(' 1', ' -2')],
  [' {float}', oneOf(' 1.50', ' .5', ' 3')],
  [' {word}', oneOf(' a', ' not', ' x/y')],
  [' item(s)', oneOf(' item', ' items')],
  [' in/on it', oneOf(' in it', ' on it')],
  [' {}', free.map((one) => ` ${one}`)],
]

const definition = (index) =>
  fc.boolean().chain((isRegexp) =>
    fc
      .record({
        opening: oneOf('I open the door', 'the door is', 'the user has a door', 'there is no door'),
        pieces: fc.array(oneOf(...(isRegexp ? REGEXP_PIECES : EXPRESSION_PIECES)), {
          maxLength: 3,
        }),
        keyword: oneOf('Given', 'When', 'Then'),
      })
      .chain(({ opening, pieces, keyword }) => {
        const start = opening.replace('door', `door${index}x`)
        const source = start + pieces.map(([piece]) => piece).join('')
        const step = fc.record({
          keyword: oneOf(keyword, keyword, keyword, 'And', '*', 'Then'),
          texts: fc.tuple(...pieces.map(([, texts]) => texts)),
          isOutline: fc.boolean(),
        })
        return fc.array(step, { minLength: 1, maxLength: 4 }).map((steps) => ({
          definer: keyword,
          pattern: isRegexp ? new RegExp(`^${source}$`) : source,
          steps: steps.map((one) => ({ ...one, start })),
        }))
      }),
  )

function scenarioOf(steps, number) {
  const cells = []
  const lines = steps.map(({ keyword, start, texts, isOutline }) => {
    const [first = '', ...rest] = texts
    const own = isOutline && first !== '' ? ` <c${cells.push(first.slice(1))}>` : first
    return `${keyword} ${start}${own}${rest.join('')}`
  })
  const row = (all) => `| ${all.join(' | ')} |`
  const examples = [
    'Examples:',
    row(cells.map((_, at) => `c${at + 1}`)),
    row(cells.map((cell) => cell.replaceAll('\\', '\\\\'))),
  ]
  return [`Scenario: S${number}`, ...lines, ...(cells.length > 0 ? examples : [])].join('\n')
}

/** Definitions as `{ definer, pattern }`, a feature that uses them, and how many steps that has. */
export const englishSuite = fc
  .tuple(...Array.from({ length: 60 }, (_, index) => definition(index)))
  .map((definitions) => {
    const steps = definitions.flatMap((one) => one.steps)
    const count = Math.ceil(steps.length / 3)
    const scenarios = Array.from({ length: count }, (_, index) =>
      scenarioOf(
        steps.filter((_, at) => at % count === index),
        index,
      ),
    )
    return {
      definitions,
      feature: `Feature: F\n${scenarios.join('\n')}\n`,
      stepCount: steps.length,
    }
  })
