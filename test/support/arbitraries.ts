import fc from 'fast-check'
import { SUFFIXES } from '../../src/index.js'

const pick = fc.constantFrom
const suffixes = Object.keys(SUFFIXES)

/** Any text at all, and text made of the pieces that the parser cares about. */
export const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({
    unit: pick(
      ...'--- ,.?![]:/"\'\\{}<>5“”‘’„–−\t\n🙈é',
      '\ud800',
      'Cart',
      'the',
      '2s',
      ...suffixes.map((s) => `-${s}`),
    ),
    size: '+1',
  }),
)

const quoted = fc
  .tuple(
    pick('"', "'"),
    fc.string({ unit: pick(...'a B-(){}[]/|$`<.🙈\u2028', '-no', '\\"', "\\'", '\\\\', '*/') }),
  )
  .map(([quote, text]) => quote + text + quote)
const value = fc.oneof(pick('0', '5', '-3', '2.5', '-0.75'), quoted)
const word = pick(
  'Cart',
  'item',
  'Größe',
  'USER_1',
  '名前',
  'class',
  'pending',
  '2fa',
  'Done',
  'with',
)

const chain = (tail) =>
  fc
    .tuple(
      fc.array(fc.oneof(word, word, value), { minLength: 1, maxLength: 3 }),
      fc.shuffledSubarray(['en', 'me']),
      fc.option(value),
      tail,
    )
    .map(([root, first, late, rest]) =>
      [...root, ...first, ...(late === null ? [] : [late]), ...rest].join('-'),
    )

const HEADS = [
  ['When', 'do'],
  ['When', 'no-do'],
  ['Given', 'do-in-pl'],
  ['When', 'q'],
  ['When', 'will-pl-q'],
  ['When', 'do-will'],
  ['When', 'ed'],
  ['Given', 'is'],
  ['Given', 'no-is'],
  ['Given', 'will'],
  ['Then', 'is'],
  ['Then', 'no'],
  ['Then', 'no-go-ed'],
  ['Then', 'will'],
  ['Then', 'no-will'],
  ['Then', 'is-re'],
  ['*', 'is'],
  ['*', 'will'],
  ['*', 'do'],
]

/** A step without errors, with its keyword. */
export const validStep = pick(...HEADS).chain(([keyword, head]) =>
  fc
    .tuple(
      pick('', '', '[Admin]: ', head.includes('will') ? '[Shop/2s]:' : ''),
      fc.array(
        fc.oneof(
          chain(
            pick(
              [],
              ['go'],
              ['no'].filter(() => head !== 'no'),
              ['re'],
            ),
          ),
          pick('the', 'Please'),
        ),
        { maxLength: 2 },
      ),
      chain(fc.constant([head])),
      fc.nat(2),
      pick(' ', ', ', '  '),
      pick('', '.', '?'),
    )
    .map(([header, others, main, at, gap, end]) => ({
      keyword,
      text: header + others.toSpliced(at, 0, main).join(gap) + end,
    })),
)

/** A step with the faults that `--fix` fixes, and some that it doesn't. */
export const sloppyStep = fc
  .array(
    fc.oneof(
      pick('the', 'a', 'A', 'please', 'not', 'Sign-is-in'),
      fc
        .tuple(
          word,
          fc.array(fc.oneof(pick(...suffixes), pick('is', 'me', '5', '“x”', '<n>')), {
            maxLength: 4,
          }),
          pick('-', '-', '‑'),
        )
        .map(([root, rest, dash]) => [root, ...rest].join(dash)),
    ),
    { minLength: 1, maxLength: 4 },
  )
  .chain((chains) => pick(' ', ', ').map((gap) => chains.join(gap)))
