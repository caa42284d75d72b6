import { headOf } from '../../parser/step/head.js'
import { parseTemplate } from '../../parser/step/parse-step.js'
import { SUFFIXES } from '../../parser/step/suffixes.js'
import type { Segment } from '../../parser/step/syntax.js'
import type { Note, ReviewedBinding, ReviewedStep, Table } from '../model.js'
import { anchorOf, markup, type Content, type Markup } from './markup.js'

export const LEVEL_NAMES: Readonly<Record<Note['level'], string>> = {
  error: 'Error',
  warning: 'Warning',
  advice: 'Advice',
}

export function stepView(step: ReviewedStep, path: string): Markup {
  const { keyword, text, language, readings, binding, table, docString, notes } = step
  // On every step of an English suite a whole note would bury the others.
  const english = notes.find(
    ({ topic, suggestion }) => topic === 'not-sumerish' && suggestion === undefined,
  )
  const reading = readings.map((one) => markup`<span>${one}</span>`)
  return markup`<li class="step" id="${anchorOf(path, step.line)}">
    <span class="keyword">${keyword} </span>
    ${language === 'english' ? markup`<span class="prose">${text}</span>` : chainsView(text, reading.length > 0)}
    ${reading.length > 0 && markup`<span class="reading" lang="en">${reading}</span>`}
    <span class="status" lang="en">${english && markup`<span class="pill" data-topic="not-sumerish">Not Sumerish</span>`}${binding && bindingView(binding)}</span>
    ${table && tableView(table, 'Data table')}
    ${docString !== null && markup`<pre>\n${docString}</pre>`}
    ${notes.filter((note) => note !== english).map((note) => noteView(note))}
  </li>`
}

/** The script builds the breakdown from this markup when it is asked for. */
export function chainsView(text: string, hasReading = false): Markup {
  const step = parseTemplate(text, '<>')
  const head = headOf(step)
  const chains = step.chains.map(
    (chain) =>
      markup`${chain.gap}<span class="chain${chain === head?.chain && ' head'}">${chain.segments.map(segmentView)}</span>`,
  )
  const header = step.header && markup`<span class="header">${step.header.text}</span>`
  return markup`<code class="chains${hasReading && ' read'}" tabindex="0" data-kind="${head?.kind}">${header}${chains}${step.ending}</code>`
}

function segmentView({ type, suffix, joiner, text }: Segment): Content {
  const hyphen = joiner !== '' && markup`<i>${joiner}</i>`
  if (suffix)
    return markup`<b class="${SUFFIXES[suffix].colour}" data-suffix="${suffix}">${hyphen}${text}</b>`
  return [
    hyphen,
    type === 'word' || type === 'invalid' ? text : markup`<span class="value">${text}</span>`,
  ]
}

function bindingView({ status, definitions }: ReviewedBinding): Content {
  const label = {
    served: undefined,
    undefined: 'No definition',
    ambiguous: 'Several definitions',
    unknown: 'Definition not known',
  }[status]
  const places = definitions.map(
    ({ path, line, pattern }) =>
      markup`<span class="definition" title="${pattern} at ${path}:${line}">${path.replace(/.*[/\\]/, '')}:${line}</span>`,
  )
  return [
    label && markup`<span class="pill ${status !== 'unknown' && 'error'}">${label}</span>`,
    places,
  ]
}

export function noteView({ topic, level, message, remedy }: Note, where?: Content): Markup {
  return markup`<p class="note ${level}" data-topic="${topic}" lang="en"><strong>${LEVEL_NAMES[level]}${where}:</strong> ${message} ${remedy}</p>`
}

/** With `notes`, it is an Examples table: it has a header, and each note follows its row. */
export function tableView(
  { rows }: Table,
  label: string,
  notes?: (line: number) => Content,
): Markup {
  const body = rows.map(({ line, cells }, index) => {
    const below = notes?.(line)
    const row = cells.map((cell) =>
      notes && index === 0 && cell !== ''
        ? markup`<th scope="col">${cell}</th>`
        : markup`<td>${cell}</td>`,
    )
    return markup`<tr>${row}</tr>${below && markup`<tr><td class="notes" colspan="${cells.length}">${below}</td></tr>`}`
  })
  return markup`<table aria-label="${label}">${body}</table>`
}
