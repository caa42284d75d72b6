import {
  CucumberExpression,
  ParameterType,
  ParameterTypeRegistry,
} from '@cucumber/cucumber-expressions'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseStep } from '../../src/index.js'
import { isFiller } from '../../src/parser/step/loose-words.js'
import { ExpressionWriter, withEveryRun } from '../../src/steps/patterns/cucumber-expression.js'
import { compilePattern } from '../../src/steps/patterns/pattern.js'
import { SpellingOfPattern, SpellingsInUse } from '../../src/steps/patterns/spellings.js'

const pick = fc.constantFrom

function compile(text, spellingsOf) {
  const pattern = compilePattern(text)
  const registry = new ParameterTypeRegistry()
  const define = (name, regexp) =>
    registry.defineParameterType(new ParameterType(name, regexp, null))
  define('any', /.+/)
  define('lazy', /.+?/)
  const written = new ExpressionWriter(define).write(pattern, spellingsOf?.(pattern.shape))
  const expression = new CucumberExpression(written.text, registry)
  return {
    match(step) {
      const matched = expression.match(step)
      return matched && withEveryRun(written, matched)
    },
  }
}

const EXPRESSIONS = [
  '{a}-is',
  'X-{a}-is',
  'X-is {a}',
  '{a} {b}-do',
  '{a}-me X-{b}-is',
  'X-{a}-{b}-will {a}',
].flatMap((shape) =>
  ['word', 'any', 'lazy'].flatMap((a) =>
    ['word', 'any', 'lazy'].map((b) =>
      compile(shape.replaceAll('{a}', `{${a}}`).replace('{b}', `{${b}}`)),
    ),
  ),
)

test('no parameter takes a suffix, a header, an opening filler or the final punctuation', () => {
  const chain = fc.tuple(
    fc.array(pick('X', 'X', 'b', '"a-no b"'), { minLength: 1, maxLength: 3 }),
    pick('', '', '-me', '-no', '-pl', '-is', '-no-is', '-do', '-no-will-pl'),
  )
  const chains = fc.array(
    fc.oneof(
      { weight: 5, arbitrary: chain.map(([root, tail]) => root.join('-') + tail) },
      pick('the'),
    ),
    { minLength: 1, maxLength: 3 },
  )
  let matches = 0
  fc.assert(
    fc.property(pick('', '[A]:', '[A b]: '), chains, pick('', '.'), (header, parts, ending) => {
      const text = header + parts.join(' ') + ending
      const step = parseStep(text)
      const suffixes = step.chains.flatMap(({ segments }) =>
        segments.filter(({ suffix }) => suffix),
      )
      const fillers = step.chains.filter(isFiller)
      for (const { group } of EXPRESSIONS.flatMap(
        (one) => one.match(text)?.filter((_, index) => index % 2) ?? [],
      )) {
        matches++
        expect(suffixes.filter(({ start }) => group.start <= start && start < group.end)).toEqual(
          [],
        )
        expect(
          fillers.filter(({ start, end }) => start === group.start || end === group.end),
        ).toEqual([])
        expect(group.value).toMatch(/^[\w"](.*[\w"])?$/)
      }
    }),
    { numRuns: 3000 },
  )
  expect(matches).toBeGreaterThan(1000)
})

test("an expression that is narrowed to a suite's spellings matches its steps as the general one does", () => {
  const patterns = [
    'X-is',
    'X-en-me-{int}-go-is',
    'X-{word}-do',
    '{any} X-q',
    'X-"a b"-is {string}',
    'Größe-{lazy}-will X-re',
  ]
  const general = patterns.map((pattern) => compile(pattern))
  const steps = [
    'X-no-will',
    'X-me-en-5-no-go-ed-pl',
    'X-bob-no-do',
    'Y-z X-pl-q',
    'X-"a b"-no "c"',
    'Größe-y-is X-re',
    'X-the-is',
    'the X-q',
  ]
  const spelled = (text) =>
    fc.tuple(
      ...text.split(/("[^"]*"|\w+| )/).map((piece) => {
        if (piece === ' ') return pick(' ', ' ', ', ', '  ', '\t', ' the ', ' a ', ', Please ')
        return piece.startsWith('"')
          ? pick(piece)
          : pick(piece, piece, piece.toUpperCase(), piece.toLowerCase())
      }),
    )
  const step = fc
    .tuple(
      pick('', '', '[A]: ', '[2s]:', 'An '),
      fc.oneof(pick(...steps).chain(spelled), pick(...steps)),
      pick('', '', '.', ' please', '?'),
    )
    .map((parts) => parts.flat().join(''))
  /** The step as it is, or as an outline that has any stretch of it in a cell. */
  const asFeature = (text, [from, to], isOutline) =>
    isOutline && to > from && !/^\s|\s$/.test(text.slice(from, to))
      ? `Given ${text.slice(0, from)}<c>${text.slice(to)}\nExamples:\n| c |\n| ${text.slice(from, to)} |`
      : `Given ${text}\r\n`
  const valuesOf = (expression, text) =>
    expression
      .match(text)
      ?.filter((_, index) => index % 2)
      .map(({ group }) => group.value)
  let matches = 0
  fc.assert(
    fc.property(
      step,
      fc.tuple(fc.nat(12), fc.nat(24)),
      fc.boolean(),
      (text, stretch, isOutline) => {
        const inUse = new SpellingsInUse([asFeature(text, stretch, isOutline)])
        for (const [index, pattern] of patterns.entries()) {
          const values = valuesOf(general[index], text)
          if (values) matches++
          expect(
            valuesOf(
              compile(pattern, (shape) => inUse.of(shape)),
              text,
            ),
          ).toEqual(values)
          const plain = new SpellingOfPattern(compilePattern(pattern).shape)
          if (plain.covers(text))
            expect(
              valuesOf(
                compile(pattern, () => plain),
                text,
              ),
            ).toEqual(values)
        }
      },
    ),
    { numRuns: 300 },
  )
  expect(matches).toBeGreaterThan(150)
})
