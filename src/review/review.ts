import { mergeResults, type FileResult } from '../lint/finding.js'
import type { ParsedDocument } from '../parser/document.js'
import { printPlace } from '../steps/definitions/source-definition.js'
import { duplicatesIn } from './analysis/duplicates.js'
import { takeMeasures } from './analysis/measures.js'
import { negativeOnlyChecks } from './analysis/negative-only.js'
import { toNote } from './analysis/notes.js'
import { plainChecksOf } from './analysis/plain-checks.js'
import { topicsOf } from './analysis/priorities.js'
import { SectionBuilder, type ReviewOptions } from './analysis/sections.js'
import { vocabularyOf } from './analysis/vocabulary.js'
import { wordingsOf } from './analysis/wording.js'
import { REVIEW_VERSION, type Review, type ReviewedFile } from './model.js'
import { sectionsOf, stepsOf, type PlacedNote } from './walk.js'

/** A linted file, with its parsed form unless its text could not be had. */
export interface FileToReview extends FileResult {
  readonly document?: ParsedDocument
}

/** The results of linting one project's features and step definitions. */
export interface SuiteToReview {
  readonly features: readonly FileToReview[]
  readonly definitions: readonly FileResult[]
  readonly options: ReviewOptions
}

export function reviewSuites(suites: readonly SuiteToReview[]): Review {
  const bySuite = suites.map(({ features, options }) => {
    const builder = new SectionBuilder(options)
    const own = features.map(({ path, document, findings }) =>
      builder.build(path, document?.kind === 'gherkin' ? document : undefined, findings),
    )
    return {
      files: own,
      steps: stepsOf(own).map(({ step }) => step),
      definitions: options.definitions,
    }
  })
  const files = bySuite.flatMap((suite) => suite.files)
  const negativeOnly = negativeOnlyChecks(bySuite)
  const sections = files.flatMap(({ feature }) => sectionsOf(feature))
  const placed = stepsOf(files)
  const wordings = wordingsOf(placed)
  const measures = takeMeasures({ sections, steps: placed.map(({ step }) => step), wordings })

  const lengths = sections
    .filter(({ type }) => type === 'scenario')
    .map(({ steps }) => steps.length)
  const scenarioLengths = histogramOf(lengths)

  const sumerish = suites.flatMap(({ options }) => options.definitions?.valid.sumerish ?? [])
  // Several suites can share a definition.
  const distinct = new Map(
    sumerish.map((definition) => [
      `${printPlace(definition.place)} ${definition.definer} ${definition.pattern.text}`,
      definition,
    ]),
  )
  const plain = plainChecksOf([...distinct.values()])
  const definitions = mergeResults(suites.map((suite) => suite.definitions))
  const inDefinitions: PlacedNote[] = definitions.flatMap(({ path, findings }) =>
    findings.map((finding) => ({
      path,
      line: finding.line,
      note: toNote(finding),
      text: finding.subject,
    })),
  )
  inDefinitions.push(...(plain?.notes ?? []))
  return {
    version: REVIEW_VERSION,
    totals: { files: files.length, scenarios: lengths.length, steps: placed.length },
    run: null,
    measures: [...measures, plain?.measure, negativeOnly].filter(
      (measure) => measure !== undefined,
    ),
    scenarioLengths,
    topics: topicsOf([...files.flatMap(notesIn), ...inDefinitions]),
    vocabulary: vocabularyOf(wordings),
    duplicates: duplicatesIn(wordings),
    files,
    definitionNotes: inDefinitions.map(({ path, note }) => ({ path, ...note })),
  }
}

/** At index n, how many of the lengths are n: `[1, 3, 3]` gives `[0, 1, 0, 2]`. */
function histogramOf(lengths: readonly number[]): number[] {
  const size = lengths.reduce((most, length) => Math.max(most, length + 1), 0)
  const counts = Array<number>(size).fill(0)
  for (const length of lengths) counts[length] = (counts[length] ?? 0) + 1
  return counts
}

/** Every note of a file, with the text to list it under: its step, its subject or its section's name. */
function notesIn({ path, feature }: ReviewedFile): PlacedNote[] {
  return sectionsOf(feature).flatMap(({ notes, name, keyword, steps }) => [
    ...notes.map((note) => ({
      path,
      line: note.line,
      note,
      text:
        note.subject ?? (name || (keyword === '' ? path : `${keyword} in ${feature.name || path}`)),
    })),
    ...steps.flatMap((step) =>
      step.notes.map((note) => ({ path, line: note.line, note, text: step.text })),
    ),
  ])
}
