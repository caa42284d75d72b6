// Random edits to generated suites. Cucumber's own compiler says which of them change what runs.
import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin'
import { IdGenerator } from '@cucumber/messages'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Linter } from '../../src/lint/linter.js'
import { readFeature } from '../../src/parser/gherkin/feature.js'
import { SectionBuilder } from '../../src/review/analysis/sections.js'
import { compareFeatures } from '../../src/review/change/compare.js'

const WORDS = ['Cart', 'Bill', 'Door', 'Mail', 'Seat']

const step = (role) =>
  fc.record({
    role: fc.constant(role),
    word: fc.constantFrom(...WORDS),
    value: fc.nat(3),
    isNegated: fc.constant(false),
    isEnglish: fc.boolean(),
    table: fc.option(fc.nat(3), { nil: undefined, freq: 2 }),
  })
const scenario = fc.record({
  steps: fc.tuple(step('Given'), step('When'), step('Then'), step('Then')),
  tags: fc.subarray(['@a', '@b']),
  rows: fc.option(fc.constant([1, 2]), { nil: undefined, freq: 2 }),
})
const suites = fc
  .array(
    fc.record({
      background: fc.array(step('Given'), { maxLength: 1 }),
      scenarios: fc.array(scenario, { minLength: 2, maxLength: 4 }),
    }),
    { minLength: 2, maxLength: 3 },
  )
  .map((files) =>
    files.map((file, index) => ({
      ...file,
      path: `${index}.feature`,
      name: `Feature ${index}`,
      tags: [],
      // The number makes each scenario's steps its own.
      scenarios: file.scenarios.map((one, at) => ({
        ...one,
        id: 10 * index + at,
        name: `S${index}${at}`,
        column: 'n',
      })),
    })),
  )

function printStep({ role, word, value, isNegated, isEnglish, table }, previous, style, owner) {
  const keyword = style.and && previous?.role === role ? 'And' : role
  const values = [owner?.id ?? 99, value, ...(owner?.rows ? [`<${owner.column}>`] : [])]
  const text = isEnglish
    ? `the ${word} ${values.join(' and ')} ${role === 'When' ? 'opens' : `is ${isNegated ? 'not ' : ''}open`}`
    : `${word}-${values.join('-')}-open-${role === 'When' ? 'do' : `${isNegated ? 'no-' : ''}is`}`
  return [
    `${keyword} ${text}`,
    ...(table === undefined ? [] : [`|${style.pad}${table}${style.pad}|`]),
  ]
}

function print({ name, tags, background, scenarios, style = { pad: ' ' } }) {
  const stepsOf = (steps, owner) =>
    steps.flatMap((one, at) => printStep(one, steps[at - 1], style, owner))
  const lines = [
    tags.join(' '),
    `Feature: ${name}`,
    ...(background.length > 0 ? ['Background:', ...stepsOf(background)] : []),
    ...scenarios.flatMap((one) => [
      style.comment ?? '',
      one.tags.join(' '),
      `Scenario: ${one.name}`,
      ...stepsOf(one.steps, one),
      ...(one.rows
        ? ['Examples:', `| ${one.column} |`, ...one.rows.map((row) => `| ${row} |`)]
        : []),
    ]),
  ]
  return lines.map((line) => style.pad + line).join(style.lineEnd ?? '\n')
}

/** Each changes what runs, in one scenario or one heading. */
const EDITS = {
  value: (one) => (one.steps[2].value += 5),
  negation: (one) => (one.steps[3].isNegated = true),
  table: (one) => (one.steps[0].table = 9),
  removeStep: (one) => one.steps.pop(),
  addStep: (one) => one.steps.push({ ...one.steps[1], value: 8 }),
  swapSteps: (one) => one.steps.unshift(...one.steps.splice(1, 1)),
  tag: (one) => one.tags.push('@new'),
  row: (one) => (one.rows ? one.rows.pop() : (one.rows = [1])),
  removeScenario: (one, file) => file.scenarios.splice(file.scenarios.indexOf(one), 1),
  addScenario: (one, file) =>
    file.scenarios.push({ ...structuredClone(one), id: one.id + 100, name: `New ${one.id}` }),
}
const HEADING_EDITS = {
  background: (file) => file.background.push({ role: 'Given', word: 'Shop', value: 7 }),
  featureTag: (file) => file.tags.push('@all'),
}
/** None changes what runs. */
const REARRANGEMENTS = {
  renameFile: (file) => (file.path = `moved/${file.path}`),
  renameFeature: (file) => (file.name += ' anew'),
  reorder: (file) => file.scenarios.reverse(),
  format: (file) => (file.style = { pad: '   ', and: true, comment: '# A note', lineEnd: '\r\n' }),
  renameScenario: (file, untouched) => untouched.forEach((one) => (one.name += ' anew')),
  renameColumn: (file) => file.scenarios.forEach((one) => (one.column = 'count')),
  reorderRowsAndTags: (file) =>
    file.scenarios.forEach((one) => [one.rows?.reverse(), one.tags.reverse()]),
  split: (file, untouched, files) => {
    file.scenarios = file.scenarios.filter(
      (one) => one !== untouched[0] || file.scenarios.length < 3,
    )
    const moved = untouched.filter((one) => !file.scenarios.includes(one))
    if (moved.length > 0 && !file.isEdited)
      files.push({ ...file, path: `split/${file.path}`, scenarios: moved })
    else file.scenarios.push(...moved)
  },
}

function whatRuns(files) {
  const newId = IdGenerator.incrementing()
  const pickles = files.flatMap((file) => {
    const document = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(
      print(file),
    )
    return compile(document, '', newId)
  })
  const stepsOf = ({ steps }) => steps.map(({ type, text, argument }) => [type, text, argument])
  return pickles
    .map((pickle) => JSON.stringify([pickle.tags.map(({ name }) => name).sort(), stepsOf(pickle)]))
    .sort()
}

const builder = new SectionBuilder({ glossary: new Map(), linter: new Linter(), advice: [] })
const reviewed = (files) =>
  files.map((file) => {
    const parsed = readFeature(print(file))
    return { ...builder.build(file.path, parsed, []), lines: parsed.source.lines }
  })

const plan = fc.record({
  edits: fc.array(fc.option(fc.constantFrom(...Object.keys(EDITS)), { nil: undefined, freq: 2 }), {
    maxLength: 1,
  }),
  headingEdits: fc.subarray(Object.keys(HEADING_EDITS), { maxLength: 1 }),
  rearrangements: fc.subarray(Object.keys(REARRANGEMENTS)),
})

test('each edit that changes what runs is shown once, and moving, renaming or formatting shows none', () => {
  const counts = new Set()
  fc.assert(
    fc.property(suites, fc.array(plan, { minLength: 3, maxLength: 3 }), (before, plans) => {
      const after = JSON.parse(JSON.stringify(before))
      let editCount = 0
      for (const [index, file] of [...after].entries()) {
        const { edits, headingEdits, rearrangements } = plans[index]
        const [edited, ...untouched] = file.scenarios
        for (const name of edits.filter(Boolean)) EDITS[name](edited, file)
        for (const name of headingEdits) HEADING_EDITS[name](file)
        file.isEdited = headingEdits.length > 0
        editCount += edits.filter(Boolean).length + headingEdits.length
        for (const name of rearrangements) REARRANGEMENTS[name](file, untouched, after)
      }
      const runsSame = JSON.stringify(whatRuns(before)) === JSON.stringify(whatRuns(after))
      expect(runsSame).toBe(editCount === 0)

      const { sections, weakenings } = compareFeatures(reviewed(before), reviewed(after))
      expect(sections.length, JSON.stringify(sections, undefined, 1)).toBe(editCount)
      for (const { lines } of sections) expect(lines.some(({ mark }) => mark !== 'kept')).toBe(true)
      if (runsSame) expect(weakenings).toEqual([])
      counts.add(editCount)
    }),
    { numRuns: 400 },
  )
  expect([...counts]).toEqual(expect.arrayContaining([0, 1, 3]))
})
