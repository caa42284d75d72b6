// A remedy, once followed, gives a valid step that says the same.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fix, gloss, lint } from '../../src/index.js'
import { definitions, scenario } from '../support/gherkin.js'

const remedyOf = (line) => lint(scenario(line))[0].remedy

test.each([
  ['Then I can Room-add-no-is', "Write 'can Room-add-no-is'."],
  ['Then Room-"Ash" has Seat-en-3-is', `Write 'Room-"Ash" Seat-en-3-is'.`],
  ['Given I am Login-is', "Write 'Login-me-is'."],
  ['When Item-add-do to my Cart', "Write 'Item-add-do Cart-me-go'."],
  ['Then Receipt will not Send-is', "Write 'Receipt Send-no-will'."],
  [
    'Then Waitlist-in-me-is',
    "Write 'Waitlist-in-is' if I am there, or 'Waitlist-me-in-is' if the place is mine.",
  ],
])('%s', (line, remedy) => {
  expect(remedyOf(line)).toBe(remedy)
})

test('--fix starts a chain after -me, and leaves a head that can mean two things', () => {
  expect(fix(scenario('When Booking-me-cancel-do', 'Then Waitlist-in-me-is'))).toBe(
    scenario('When Booking-me Cancel-do', 'Then Waitlist-in-me-is'),
  )
})

test('the nearest definition is one that the role can run', () => {
  const code = definitions(
    "When('Booking-me Cancel-do', () => {})",
    "Then('Booking-me Confirm-is', () => true)",
  )
  const [{ message }] = lint(scenario('Then Booking-me Cancel-is'), {
    definitions: [{ path: 'steps.js', text: code }],
  })
  expect(message).toContain("The nearest is Then('Booking-me Confirm-is')")
})

const pick = fc.constantFrom

/** Each spoils a step as a newcomer would, or leaves it as it is. */
const SLIPS = [
  (step) => step.replace(/(\w+)-me(?=[- ])/, 'my $1'),
  (step) => step.replace(/(\S+)-in(?= |$)/, 'in $1'),
  (step) => step.replace(/(\S+)-go(?= |$)/, 'to the $1'),
  (step) => step.replace(/(\S+)-ex(?= |$)/, 'from $1'),
  (step) => step.replace(/(\S+)-no-is/, 'not $1-is'),
  (step) => step.replace(/ (\S+-is)/, ' is $1'),
  (step) => step.replace(/ (\S+-en-\d-is)/, ' has $1'),
  (step) => step.replace(/^(?=can |\S+-do\b)/, 'I '),
  (step) =>
    step.replace(
      /-(me|en) ([A-Z])(?=\w+-(?:do|is|no))/,
      (_, suffix, capital) => `-${suffix}-${capital.toLowerCase()}`,
    ),
  (step) => step.replace(/-no-(is|will)/, '-$1-no'),
  (step) => `the ${step}`,
]
const validStep = fc
  .tuple(
    pick(
      'Booking-me Cancel-do',
      'Item-"fig"-add-do',
      'User-en Delete-do',
      'can Room-add-no-is',
      'Room-"Ash" Seat-en-3-is',
      'Cart-me Empty-no-is',
      'Door Open-is',
      'Mail-send-no-will',
    ),
    pick('', ' Hall-in', ' Cart-me-go', ' Box-"a"-ex', ' for Guest'),
  )
  .map((parts) => parts.join(''))

/** Follows `--fix`, or else the step that the first remedy says to write. */
function follow(step) {
  const text = scenario(`* ${step}`)
  const fixed = fix(text)
  if (fixed !== text) return /\* (.*)/.exec(fixed)[1]
  const [{ rule, remedy, column, endColumn }] = lint(text).filter(
    ({ severity }) => severity === 'error',
  )
  const written = /'(.*)'\.$/.exec(remedy)?.[1]
  expect(written, `${step}: ${remedy}`).toBeDefined()
  if (rule === 'root-binding') return written
  // The other remedies rewrite the chain that the finding is in.
  const line = text.split('\n')[2]
  const start = line.lastIndexOf(' ', column - 1) + 1
  const end = `${line} `.indexOf(' ', endColumn - 1)
  return (line.slice(0, start) + written + line.slice(end)).replace(/^ *\* /, '')
}

test('a remedy, once followed, gives a valid step that says the same', () => {
  fc.assert(
    fc.property(validStep, fc.subarray(SLIPS, { minLength: 1, maxLength: 3 }), (valid, slips) => {
      let step = slips.reduce((spoiled, slip) => slip(spoiled), valid)
      for (let round = 0; round < 4 && lint(scenario(`* ${step}`)).length > 0; round++)
        step = follow(step)
      expect(lint(scenario(`* ${step}`))).toEqual([])
      expect(gloss(step)).toBe(gloss(valid))
    }),
    { numRuns: 400 },
  )
})
