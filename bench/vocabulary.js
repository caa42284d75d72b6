// Seeded material for the generated suites, so that every run measures the same files.
const words = (text) => text.split(' ')

const THINGS = words(
  'Account Address Alert Basket Booking Budget Card Cart Channel Claim Comment Contract Coupon Customer Deposit Device Document Draft Event Export Folder Invoice Job Label Ledger Licence Loan Member Message Order Parcel Payment Policy Product Profile Quote Receipt Refund Report Ticket',
)
const PARTS = words(
  'amount balance code colour date fee limit name note owner price rank size status tax title total type version weight',
)
const VERBS = words(
  'add approve cancel change copy create delete lock open print publish reject remove send share submit',
)
const STATES = words('active empty expired hidden late paid ready valid')

/** A small linear congruential generator. `below(n)` gives a whole number from 0 to n - 1. */
export function seeded(seed) {
  let state = seed
  return (n) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((state / 2 ** 32) * n)
  }
}

const capital = (word) => word[0].toUpperCase() + word.slice(1)

/** Distinct facts, each with a Sumerish and an English pattern. */
export function facts(count, below) {
  const pick = (list) => list[below(list.length)]
  const found = new Map()
  while (found.size < count) {
    const [thing, part, verb, state] = [THINGS, PARTS, VERBS, STATES].map(pick)
    const subject = `${thing.toLowerCase()} ${part}`
    const [keyword, sumerish, english] = [
      [
        'Given',
        `${thing}-me ${capital(part)}-{string}-${state}-is`,
        `my ${subject} {string} is ${state}`,
      ],
      [
        'When',
        `${thing}-go ${capital(part)}-{string}-${verb}-do`,
        `I ${verb} the ${subject} {string}`,
      ],
      [
        'Then',
        `${thing}-${part} ${capital(state)}-en-{int}-is`,
        `the ${subject} has {int} ${state} entries`,
      ],
      ['Then', `${thing}-${part}-${verb}-ed`, `the ${subject} had a ${verb}`],
    ][found.size % 4]
    found.set(sumerish, { keyword, sumerish, english })
  }
  return [...found.values()]
}

export function fill(pattern, value) {
  return pattern.replace('{int}', value).replace('{string}', `"value ${value}"`)
}
