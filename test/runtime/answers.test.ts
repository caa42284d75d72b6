// What later steps get of a query's answer.
import { expect, test } from 'vitest'
import { runtime } from '../support/runtime.js'

async function answerAfter(given, change) {
  const { When, step, world } = runtime()
  const query = When('A-q', () => given)
  await step('When A-q')
  change(given)
  return () => query.answer(world)
}

test.each([
  ['a list', () => [{ n: 1 }], (list) => list[0].n++],
  ['a Map', () => new Map([['a', [1]]]), (map) => map.get('a').pop()],
  ['a Set', () => ({ tags: new Set(['a']) }), ({ tags }) => tags.clear()],
  ['a Date', () => new Date(0), (date) => date.setTime(5)],
  ['a Buffer', () => Buffer.from('a'), (bytes) => bytes.fill(0)],
  ['a match, with its extras', () => /a/.exec('ba'), (match) => match.index++],
  [
    'a key named __proto__',
    () => JSON.parse('{"__proto__":{"n":1}}'),
    (data) => data.__proto__.n++,
  ],
])('%s stays as it was given', async (_, make, change) => {
  const answer = await answerAfter(make(), change)
  expect(answer()).toStrictEqual(make())
  change(answer())
  expect(answer()).toStrictEqual(make())
})

test('data that holds itself is copied whole', async () => {
  const node = { n: 1 }
  node.self = node
  const copy = (await answerAfter(node, () => node.n++))()
  expect([copy.n, copy.self === copy]).toEqual([1, true])
})

test('what works only as the original stays itself', async () => {
  const live = [new URL('https://a.test/'), { close() {} }]
  const copy = (await answerAfter(live, () => {}))()
  expect(copy.map((item, index) => item === live[index])).toEqual([true, true])
})
