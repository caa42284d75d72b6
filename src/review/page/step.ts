import { asClause, type Reading } from '../../english/reader/reading.js'
import type { ReviewedBinding, ReviewedStep, StepResult } from '../model.js'
import { anchorOf, markup, preformatted, type Content, type Markup } from './markup.js'
import { noteView } from './note.js'
import { evidenceView } from './result.js'
import { dataTableView } from './table.js'

/** What a step looks like, as it is written or as an Examples row fills it in. */
export interface ShownStep extends Pick<
  ReviewedStep,
  'keyword' | 'text' | 'language' | 'table' | 'docString'
> {
  readonly readings: readonly Reading[]
}

/** A step to show as it stands in the file, with each reading and its level paired up. */
export function asWritten(step: ReviewedStep): ShownStep {
  return {
    ...step,
    readings: step.readings.map((text, index) => ({
      text,
      level: step.readingLevels[index] ?? 'generated',
    })),
  }
}

/** A step with its definition and its findings. */
export function reviewedStepView(
  step: ReviewedStep,
  path: string,
  result: StepResult | undefined,
): Markup {
  // On every step of an English suite, `not-sumerish` would bury the other notes. It stays only for
  // a likely slip.
  const notes = step.notes.filter(
    ({ topic, suggestion }) => topic !== 'not-sumerish' || suggestion !== undefined,
  )
  const binding = step.binding ? bindingView(step.binding) : undefined
  const findings = [binding, notes.map((note) => noteView(note))]
  return stepView(asWritten(step), result, anchorOf(path, step.line), findings)
}

/**
 * The list item for a step: its readings and its text, then its findings, its table or doc string, and
 * its result.
 */
export function stepView(
  step: ShownStep,
  result: StepResult | undefined,
  id?: string,
  findings?: Content,
): Markup {
  const { keyword, readings, table, docString } = step
  const className = result ? `step is-${result.status}` : 'step'
  const idAttribute = id === undefined ? undefined : markup` id="${id}"`
  return markup`<li class="${className}"${idAttribute}>
    <span class="keyword">${keyword} </span>
    ${readings.length > 0 && readingsView(readings)}
    ${textView(step)}
    ${findings}
    ${table && dataTableView(table)}
    ${docString !== null && preformatted(docString)}
    ${result && evidenceView(result)}
  </li>`
}

/**
 * A step's own text. The page's script colours `.chains`, and `.read` marks a text that has a
 * reading beside it.
 */
function textView({ text, language, readings }: ShownStep): Markup {
  if (language === 'english') return markup`<span class="prose">${text}</span>`
  const className = readings.length > 0 ? 'chains read' : 'chains'
  return markup`<code class="${className}">${text}</code>`
}

/** A step's readings, each worded to follow the keyword and styled by its level. */
function readingsView(readings: readonly Reading[]): Markup {
  const clauses = readings.map(
    ({ text, level }) => markup`<span class="${level}">${asClause(text)}</span>`,
  )
  return markup`<span class="reading" lang="en">${clauses}</span>`
}

const BADGES = {
  undefined: { label: 'No definition', className: 'error' },
  ambiguous: { label: 'Several definitions', className: 'error' },
  unknown: { label: 'Definition not known', className: '' },
}

/** The file and line of each definition that a step reaches, after a badge if the step isn't served. */
function bindingView({ status, definitions }: ReviewedBinding): Markup {
  const views = definitions.map(({ path, line, pattern }) => {
    const fileName = path.replace(/.*[/\\]/, '')
    return markup`<span class="definition" title="${pattern} at ${path}:${line}">${fileName}:${line}</span>`
  })
  if (status !== 'served') {
    const { label, className } = BADGES[status]
    views.unshift(markup`<span class="pill ${className}">${label}</span>`)
  }
  return markup`<span class="status" lang="en">${views}</span>`
}
