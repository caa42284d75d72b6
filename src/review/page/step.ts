import { asClause, type Reading } from '../../english/reader/reading.js'
import type { ReviewedBinding, ReviewedStep, StepResult } from '../model.js'
import { anchorOf, markup, type Content, type Markup } from './markup.js'
import { noteView } from './note.js'
import { evidenceView } from './result.js'
import { tableView } from './table.js'

/** What a step looks like, as it is written or as an Examples row fills it in. */
export interface ShownStep extends Pick<
  ReviewedStep,
  'keyword' | 'text' | 'language' | 'table' | 'docString'
> {
  readonly readings: readonly Reading[]
}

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
  // On every step of an English suite, this note would bury the others.
  const notes = step.notes.filter(
    ({ topic, suggestion }) => topic !== 'not-sumerish' || suggestion !== undefined,
  )
  const findings = [
    step.binding && markup`<span class="status" lang="en">${bindingView(step.binding)}</span>`,
    notes.map((note) => noteView(note)),
  ]
  return stepView(asWritten(step), result, anchorOf(path, step.line), findings)
}

/** The page's script colours the chains. */
export function stepView(
  step: ShownStep,
  result: StepResult | undefined,
  id?: string,
  findings?: Content,
): Markup {
  const { keyword, text, language, readings, table, docString } = step
  const shown = readings.map(
    ({ text: sentence, level }) => markup`<span class="${level}">${asClause(sentence)}</span>`,
  )
  return markup`<li class="step${result && ` is-${result.status}`}"${id !== undefined && markup` id="${id}"`}>
    <span class="keyword">${keyword} </span>
    ${language === 'english' ? markup`<span class="prose">${text}</span>` : markup`<code class="chains${shown.length > 0 && ' read'}">${text}</code>`}
    ${shown.length > 0 && markup`<span class="reading" lang="en">${shown}</span>`}
    ${findings}
    ${table && tableView(table, 'Data table')}
    ${docString !== null && markup`<pre>\n${docString}</pre>`}
    ${result && evidenceView(result)}
  </li>`
}

const BADGES = {
  undefined: 'No definition',
  ambiguous: 'Several definitions',
  unknown: 'Definition not known',
}

function bindingView({ status, definitions }: ReviewedBinding): Content {
  const places = definitions.map(
    ({ path, line, pattern }) =>
      markup`<span class="definition" title="${pattern} at ${path}:${line}">${path.replace(/.*[/\\]/, '')}:${line}</span>`,
  )
  return [
    status !== 'served' &&
      markup`<span class="pill ${status !== 'unknown' && 'error'}">${BADGES[status]}</span>`,
    places,
  ]
}
