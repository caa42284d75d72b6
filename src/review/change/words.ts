// The sentences and labels that every format has for a change.
import { capitalise } from '../../text/capitalise.js'
import { listOf } from '../../text/lists.js'
import { countOf, withCommas } from '../../text/plurals.js'
import type { Change, ChangedSection, ChangeLine } from './model.js'

const SIGNS = { kept: ' ', added: '+', removed: '-' } as const
/** How many unchanged lines of a table, a doc string or Examples stay beside a changed one. */
const CONTEXT = 2

/** As in "2 scenarios added, 1 removed and 3 changed." */
export function summaryOf({ sections, quiet }: Change): string[] {
  const countOfSections = (change: ChangedSection['change'], isScenario: boolean): number =>
    sections.filter(
      (section) => section.change === change && (section.type === 'scenario') === isScenario,
    ).length
  const changes = ['added', 'removed', 'changed'] as const
  const ofScenarios = listCounts(changes.map((change) => [change, countOfSections(change, true)]))
  const others = sections.filter(({ type }) => type !== 'scenario').length
  const ofQuiet = listCounts(Object.entries(quiet))
  return [
    ofScenarios ? `${ofScenarios}.` : 'No scenario was added, removed or changed.',
    others > 0
      ? `${countOf(others, 'change')} to a Background, or to the tags of a Feature or Rule.`
      : '',
    ofQuiet ? `Only counted: ${ofQuiet}.` : '',
  ].filter(Boolean)
}

function listCounts(counts: readonly (readonly [string, number])[]): string {
  const some = counts.filter(([, count]) => count > 0)
  const parts = some.map(
    ([what, count], index) =>
      `${index === 0 ? countOf(count, 'scenario') : withCommas(count)} ${what}`,
  )
  return listOf(parts, 'and')
}

export function whyLeftOut({ when }: Change['unparsed'][number]): string {
  const tense = when === 'before' ? 'was not valid Gherkin before' : 'is not valid Gherkin now'
  return `${tense}, so its scenarios are not compared.`
}

/** As in "Changed: Paying by card (was: Paying)". */
export function titleOf({ change, type, name, before }: ChangedSection): string {
  const kind = {
    scenario: '',
    background: ' Background',
    feature: ' tags of the Feature',
    rule: ' tags of the Rule',
  }[type]
  const oldName = before && before.name !== name ? ` (was: ${before.name})` : ''
  return `${capitalise(change)}${kind}${name === '' ? '' : ': '}${name}${oldName}`
}

/** A section's lines, with a mark in place of each long unchanged stretch of a table or doc string. */
export function linesToShow({ lines }: ChangedSection): ChangeLine[] {
  const isShown = ({ type }: ChangeLine, index: number): boolean => {
    const isHeader = type === 'row' && lines[index - 1]?.type !== 'row'
    const near = lines.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1)
    const isNearChange = near.some((line) => line.mark !== 'kept' && line.type === type)
    return type === 'step' || type === 'tags' || isHeader || isNearChange
  }
  const shown = lines.map(isShown)
  return lines.flatMap((line, index) => {
    if (shown[index]) return line
    return shown[index - 1] ? { ...line, english: '…' } : []
  })
}

/** A line as a diff has it. */
export function printLine({ mark, type, english }: ChangeLine): string {
  const indent = type === 'argument' || type === 'row' ? '    ' : ''
  return `${SIGNS[mark]} ${indent}${english}`
}
