import {
  CucumberExpression,
  ParameterType,
  ParameterTypeRegistry,
} from '@cucumber/cucumber-expressions'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseStep } from '../../src/index.js'
import { isFiller } from '../../src/parser/step/loose-words.js'
import { ExpressionWriter } from '../../src/steps/patterns/cucumber-expression.js'
import { compilePattern } from '../../src/steps/patterns/pattern.js'

const pick = fc.constantFrom

function compile(pattern) {
  const registry = new ParameterTypeRegistry()
  const define = (name, regexp) =>
    registry.defineParameterType(new ParameterType(name, regexp, null))
  define('any', /.+/)
  define('lazy', /.+?/)
  return new CucumberExpression(
    new ExpressionWriter(define).write(compilePattern(pattern)),
    registry,
  )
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
