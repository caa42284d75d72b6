// The guard that keeps deep code from the native parser, which would end the process on it.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { parseSync } from 'oxc-parser'
import { expect, test } from 'vitest'
import { MAX_CODE_DEPTH } from '../../src/limits.js'
import { nestsDeeperThan } from '../../src/steps/discovery/nesting.js'
import { childrenOf } from '../../src/steps/discovery/parse-code.js'
import { ROOT } from '../support/project.js'

const ANY = ['jsx', 'ts', 'tsx']
const [TYPED, WITH_JSX] = [
  ['ts', 'tsx'],
  ['jsx', 'tsx'],
]

/** Whole statements, with characters that a careless reader takes for brackets, quotes or comments. */
const ORDINARY = [
  [ANY, (n) => `const xml = \`${'<item id="${id}"><name>it\'s (a</name></item>\n'.repeat(n)}\``],
  [ANY, (n) => `const pattern = /${'[(<"]\\(+\\/\\*|'.repeat(n)}x/g`],
  [ANY, (n) => `if (a) /["'(]/.test(b)\n`.repeat(n)],
  [ANY, (n) => `half = (a) / 2 + b[0] / 2 // it's (half\n`.repeat(n)],
  [
    ANY,
    (n) =>
      `Then('A-is', async function () { return await this.a.b(c < d, 'http://x') })\n`.repeat(n),
  ],
  [ANY, (n) => `await (a)\nSymbol.for('b')\ncount++\n`.repeat(n)],
  [
    ANY,
    (n) => `switch (a) { ${Array.from({ length: n }, (_, i) => `case ${i}:`).join(' ')} break }`,
  ],
  [ANY, (n) => `{ const data = [${'{ a: -1, b: [`x${y}`, !z] },'.repeat(n)}] }`],
  [ANY, (n) => `if (a) { b() } else { c() }\ntry { d() } catch { e() }\n`.repeat(n)],
  [
    WITH_JSX,
    (n) => `page = <ul a="(">${"<li b={c.d}>it's (a <br/> http://x {e}</li>\n".repeat(n)}</ul>`,
  ],
  [
    TYPED,
    (n) => `interface A {\n${'a: Map<string, Array<B>>\nb(): void\nc: () => void\n'.repeat(n)}}`,
  ],
  [TYPED, (n) => `type Name = ${"'a' | ".repeat(n)}'b'`],
  [TYPED, (n) => `a = b! / 2 + "/"\nc = d!\n`.repeat(n)],
  [TYPED, (n) => `same = <T,>(a: T) => a\nlet apply: <U>(a: U) => U\n`.repeat(n)],
]

/** Code that nests as `before`, many times, then `core`, and then `after` as often. */
const DEEP = [
  ...[
    '(|)',
    '[|]',
    'f(|)',
    '{a:|}',
    '`${|}`',
    '!|',
    '- |',
    'typeof |',
    'new |',
    'await |',
    'a=|',
    'a=>|',
    'async a=>|',
    'a?b:|',
    'a?|:b',
    'a**|',
    '|+a',
    '|\n+a',
    '|.a',
    '|.if',
    '|?.a',
    '|()',
    '|[0]',
    '|`t`',
    '|\ninstanceof a',
    "||'a'",
    '|+function\nf(){}',
    '|+{}/a',
    '()=>{return |}',
    'class extends |{}',
    '(|+a+a+a+a+a+a+a+a)',
  ].map((shape) => [ANY, 'x = ', shape]),
  ...[
    '{|}',
    'if(a)|',
    'if(a)\n|',
    'while(a)\n|',
    'for(;;)|',
    'for await(a of b)\n|',
    'do |;while(a)',
    'if(a)b;else |',
    'if(a)b,c\nelse |',
    'if(a){}else |',
    'if(a)try{}catch{}else |',
  ].map((shape) => [ANY, '', shape]),
  ...['<a>|</a>', '<a b={|}/>', "<a>it's {|}</a>", '<>|</>'].map((shape) => [
    WITH_JSX,
    'x = ',
    shape,
  ]),
  ...['|!', '| as A', '|\n.a satisfies A', '|! / a'].map((shape) => [TYPED, 'x = ', shape]),
  ...['A<B,|>', '|[]', 'keyof |', '()=>|', 'A extends B\n?C\n:|', '[|]'].map((shape) => [
    TYPED,
    'type X = ',
    shape,
  ]),
]

function nested([, start, shape], count) {
  const middle = shape.indexOf('|')
  return start + shape.slice(0, middle).repeat(count) + 'a' + shape.slice(middle + 1).repeat(count)
}

const inLanguage = (list, language) =>
  fc.constantFrom(...list.filter(([languages]) => languages.includes(language)))
const inAnyLanguage = (make) =>
  fc.constantFrom(...ANY).chain((language) => fc.tuple(fc.constant(language), make(language)))

const ordinary = (language, most) =>
  fc
    .array(fc.tuple(inLanguage(ORDINARY, language), fc.integer({ min: 1, max: most })), {
      maxLength: 3,
    })
    .map((parts) => parts.map(([[, write], count]) => `{\n${write(count)}\n}\n`).join(''))

function heightOf(program) {
  let height = 0
  for (let level = [program]; level.length > 0; level = level.flatMap(childrenOf)) height++
  return height
}

const parse = (code, lang) => parseSync('a', code, { lang, sourceType: 'module' })

test('it refuses no ordinary code, however long', () => {
  const large = (language) =>
    fc
      .tuple(ordinary(language, 3), inLanguage(ORDINARY, language))
      .map(([before, [, write]]) => before + write(1100))
  fc.assert(
    fc.property(inAnyLanguage(large), ([language, code]) => {
      expect(parse(code, language).errors.map(({ message }) => message)).toEqual([])
      expect(nestsDeeperThan(code, language, MAX_CODE_DEPTH), code.slice(-200)).toBe(false)
    }),
    { numRuns: 100 },
  )
})

test("it takes none of the toolkit's own files for even a tenth of the limit", () => {
  const names = readdirSync(`${ROOT}src`, { recursive: true }).filter((name) =>
    /(?<!generated)\.ts$/.test(name),
  )
  const deep = names.filter((name) =>
    nestsDeeperThan(readFileSync(`${ROOT}src/${name}`, 'utf8'), 'ts', MAX_CODE_DEPTH / 10),
  )
  expect([names.length > 100, deep]).toEqual([true, []])
})

// With a small limit, the real parser can safely say how deep the code was.
test('whatever it lets through has a tree of at most a few times its limit', () => {
  const LIMIT = 40
  const mixed = (language) =>
    fc.tuple(ordinary(language, 2), inLanguage(DEEP, language), fc.integer({ min: 1, max: 200 }))
  const outcomes = new Set()
  fc.assert(
    fc.property(inAnyLanguage(mixed), ([language, [before, shape, count]]) => {
      // On one line, a misread quote or slash would hide all that follows it.
      const code = `${before.trimEnd()} ${nested(shape, count)} // "'/`
      const isRefused = nestsDeeperThan(code, language, LIMIT)
      outcomes.add(isRefused)
      if (!isRefused)
        expect(heightOf(parse(code, language).program), code).toBeLessThanOrEqual(3 * LIMIT + 10)
    }),
    { numRuns: 2000 },
  )
  expect(outcomes.size).toBe(2)
})

test.each(DEEP)('in %j, %j and %j is refused when it is long', (...shape) => {
  const [languages] = shape
  expect(heightOf(parse(nested(shape, 20), languages[0]).program), 'it does nest').toBeGreaterThan(
    20,
  )
  for (const language of languages)
    expect(nestsDeeperThan(nested(shape, 2000), language, MAX_CODE_DEPTH)).toBe(true)
})

test('the deepest code of each shape that it lets through is read to the end, also in a thread', () => {
  const deepest = DEEP.map((shape) => {
    const [[language]] = shape
    let count = 0
    for (let step = 1024; step >= 1; step /= 2)
      if (!nestsDeeperThan(nested(shape, count + step), language, MAX_CODE_DEPTH)) count += step
    return { path: `a.${language}`, text: nested(shape, count) }
  })
  const work = `import(${JSON.stringify(`${ROOT}dist/index.js`)}).then(({ bind }) => {
    for (const file of require('node:worker_threads').workerData) bind([], [file])
    console.log('read') })`
  const main = `new (require('node:worker_threads').Worker)(${JSON.stringify(work)}, { eval: true, workerData: JSON.parse(require('node:fs').readFileSync(0, 'utf8')) })`
  expect(
    execFileSync(process.execPath, ['-e', main], {
      input: JSON.stringify(deepest),
      encoding: 'utf8',
    }),
  ).toBe('read\n')
})
