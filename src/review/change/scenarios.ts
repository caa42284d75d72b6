// A feature's scenarios, each with what it runs and with the Feature and Rule above it.
import { asClause } from '../../english/reader/reading.js'
import type { ReviewedFile, ReviewedSection, ReviewedStep } from '../model.js'
import { looseKeyOf, type SaidStep } from './said-step.js'

/** A Feature or a Rule, with what it gives to the scenarios below it. */
export interface Heading {
  readonly path: string
  readonly section: ReviewedSection
  readonly background: ReviewedSection | undefined
  readonly steps: readonly SaidStep[]
}

export interface ExamplesRow {
  readonly line: number
  readonly tags: readonly string[]
  readonly columns: readonly string[]
  readonly cells: readonly string[]
}

/** What Cucumber runs as one scenario, without what that inherits. */
export interface Run {
  readonly tags: readonly string[]
  readonly steps: readonly SaidStep[]
  /** Equal for runs that say the same, in either language. */
  readonly key: string
}

export interface Scenario {
  readonly path: string
  readonly section: ReviewedSection
  /** Its Feature, and then any Rule. */
  readonly headings: readonly Heading[]
  /** As they are written, with any placeholders. */
  readonly steps: readonly SaidStep[]
  readonly rows: readonly ExamplesRow[]
  /** One, or one for each Examples row. They are sorted by their keys. */
  readonly runs: readonly Run[]
}

export function outlineOf(files: readonly ReviewedFile[]): {
  headings: Heading[]
  scenarios: Scenario[]
} {
  const headings: Heading[] = []
  const scenarios: Scenario[] = []
  const visit = (path: string, section: ReviewedSection, above: readonly Heading[]): void => {
    const background = section.children.find(({ type }) => type === 'background')
    const heading = { path, section, background, steps: background?.steps.map(asWritten) ?? [] }
    headings.push(heading)
    for (const child of section.children) {
      if (child.type === 'rule') visit(path, child, [...above, heading])
      if (child.type === 'scenario') scenarios.push(toScenario(path, child, [...above, heading]))
    }
  }
  for (const { path, feature } of files) visit(path, feature, [])
  return { headings, scenarios }
}

function toScenario(
  path: string,
  section: ReviewedSection,
  headings: readonly Heading[],
): Scenario {
  const steps = section.steps.map(asWritten)
  const rows = section.children.flatMap(({ table, tags }) => {
    const [header, ...body] = table?.rows ?? []
    return body.map(({ line, cells }) => ({ line, tags, columns: header?.cells ?? [], cells }))
  })
  const filledRuns = rows.map((row) =>
    toRun(
      [...section.tags, ...row.tags],
      section.steps.map((step) => filledIn(step, row)),
    ),
  )
  const runs = section.children.length > 0 ? filledRuns : [toRun(section.tags, steps)]
  return { path, section, headings, steps, rows, runs: runs.sort(byKey) }
}

function toRun(tags: readonly string[], steps: readonly SaidStep[]): Run {
  const sortedTags = [...new Set(tags)].sort()
  return { tags: sortedTags, steps, key: JSON.stringify([sortedTags, steps.map(looseKeyOf)]) }
}

function byKey(a: Run, b: Run): number {
  const [first = '', second = ''] = [a, b].map(
    ({ key, steps }) => key + steps.map(({ text }) => text).join(),
  )
  return Number(first > second) - Number(first < second)
}

function asWritten(step: ReviewedStep): SaidStep {
  const { line, keyword, role, text, language, readings, readingLevels, table, docString } = step
  // An outline's step has several readings where its cells supply words.
  const [reading] = readings.length === 1 ? readings : []
  const tableLines = table?.rows.map(({ cells }) => printCells(cells)) ?? []
  const docStringLines = docString === null ? [] : ['"""', ...docString.split('\n'), '"""']
  return {
    line,
    keyword,
    role,
    text,
    isEnglish: language === 'english',
    reading: reading === undefined ? undefined : asClause(reading),
    isLiteral: readingLevels[0] === 'literal',
    argument: [...tableLines, ...docStringLines],
  }
}

function filledIn(step: ReviewedStep, { line, columns, cells }: ExamplesRow): SaidStep {
  const fill = (text: string): string =>
    columns.reduce(
      (filled, column, index) => filled.replaceAll(`<${column}>`, () => cells[index] ?? ''),
      text,
    )
  const written = asWritten(step)
  const argument = written.argument.map(fill)
  const row = step.rows.find((filled) => filled.line === line)
  if (!row) return { ...written, argument }
  const reading = row.reading ? asClause(row.reading.text) : undefined
  return {
    ...written,
    argument,
    text: row.text,
    reading,
    isLiteral: row.reading?.level === 'literal',
  }
}

export function printCells(cells: readonly string[]): string {
  const escaped = cells.map((cell) => cell.replace(/[\\|]/g, '\\$&').replaceAll('\n', '\\n'))
  return `| ${escaped.join(' | ')} |`
}

/** An old outline with today's name for each column that has only been renamed. */
export function withColumnsOf(current: Scenario, old: Scenario): Scenario {
  const [columns = [], oldColumns = []] = [current, old].map(({ rows }) => rows[0]?.columns)
  const newNames = new Map<string, string>()
  for (const [index, name] of oldColumns.entries()) {
    const newName = columns[index] ?? name
    if (!columns.includes(name) && !oldColumns.includes(newName)) newNames.set(name, newName)
  }
  const rename = (text: string): string =>
    text.replace(/<([^<>]+)>/g, (_, name: string) => `<${newNames.get(name) ?? name}>`)
  const steps = old.steps.map((step) => ({
    ...step,
    text: rename(step.text),
    reading: step.reading === undefined ? undefined : rename(step.reading),
    argument: step.argument.map(rename),
  }))
  const rows = old.rows.map((row) => ({
    ...row,
    columns: row.columns.map((name) => newNames.get(name) ?? name),
  }))
  return { ...old, steps, rows }
}
