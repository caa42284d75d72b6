import type { FileResult } from '../lint/finding.js'
import { FILLERS, suffixForWord } from '../parser/step/loose-words.js'
import { duplicatesIn } from './analysis/duplicates.js'
import { takeMeasures } from './analysis/measures.js'
import { topicsOf, type PlacedNote } from './analysis/priorities.js'
import { SectionBuilder, toNote, type ReviewOptions } from './analysis/sections.js'
import { wordingsOf, type Wording } from './analysis/wording.js'
import { REVIEW_VERSION, sectionsOf, stepsOf, type Review, type ReviewedFile } from './model.js'

/** `features` and `definitions` are the results of linting those files, with their text. */
export function reviewSuite(
  features: readonly FileResult[],
  definitions: readonly FileResult[],
  options: ReviewOptions,
): Review {
  const reader = new SectionBuilder(options)
  const files = features.map(({ path, text = '', findings }) => reader.read(path, text, findings))
  const sections = files.flatMap(({ feature }) => sectionsOf(feature))
  const placed = stepsOf(files)
  const wordings = wordingsOf(placed)
  const measures = takeMeasures({ sections, steps: placed.map(({ step }) => step), wordings })

  const lengths = sections
    .filter(({ type }) => type === 'scenario')
    .map(({ steps }) => steps.length)
  const scenarioLengths = Array<number>(
    lengths.reduce((most, length) => Math.max(most, length + 1), 0),
  ).fill(0)
  for (const length of lengths) scenarioLengths[length] = (scenarioLengths[length] ?? 0) + 1

  const inDefinitions = definitions.flatMap(({ path, findings }) =>
    findings.map((finding) => ({
      path,
      line: finding.line,
      note: toNote(finding),
      text: finding.subject,
    })),
  )
  return {
    version: REVIEW_VERSION,
    totals: { files: files.length, scenarios: lengths.length, steps: placed.length },
    measures,
    scenarioLengths,
    topics: topicsOf([...files.flatMap(notesIn), ...inDefinitions]),
    vocabulary: vocabularyOf(wordings),
    duplicates: duplicatesIn(wordings),
    files,
    definitionNotes: inDefinitions.map(({ path, note }) => ({ path, ...note })),
  }
}

function notesIn({ path, feature }: ReviewedFile): PlacedNote[] {
  return sectionsOf(feature).flatMap(({ notes, name, keyword, steps }) => [
    ...notes.map((note) => ({
      path,
      line: note.line,
      note,
      text: name || (keyword === '' ? path : `${keyword} in ${feature.name || path}`),
    })),
    ...steps.flatMap((step) =>
      step.notes.map((note) => ({ path, line: note.line, note, text: step.text })),
    ),
  ])
}

/** The words of grammar say nothing of the business. */
const GRAMMAR = new Set([
  ...FILLERS,
  ...'and as by for it its of or that there this with'.split(' '),
])

function vocabularyOf(wordings: readonly Wording[]): Review['vocabulary'] {
  const counts = new Map<string, number>()
  for (const { words, steps } of wordings) {
    for (const word of new Set(words)) counts.set(word, (counts.get(word) ?? 0) + steps.length)
  }
  return [...counts]
    .filter(([word]) => !GRAMMAR.has(word) && !suffixForWord(word))
    .sort(([a, countA], [b, countB]) => countB - countA || (a < b ? -1 : 1))
    .map(([word, count]) => ({ word, count }))
}
