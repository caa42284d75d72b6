import { mergeResults } from '../lint/finding.js'
import { printPlace, type SumerishDefinition } from '../steps/definitions/source-definition.js'
import { duplicatesIn } from './analysis/duplicates.js'
import { takeMeasures } from './analysis/measures.js'
import { negativeOnlyMeasure } from './analysis/negative-only.js'
import { toNote } from './analysis/notes.js'
import { plainChecksOf } from './analysis/plain-checks.js'
import { topicsOf } from './analysis/priorities.js'
import { SectionBuilder } from './analysis/sections.js'
import { vocabularyOf } from './analysis/vocabulary.js'
import { wordingsOf } from './analysis/wording.js'
import { REVIEW_VERSION, type Review, type ReviewedFile, type ReviewedSection } from './model.js'
import type { SuiteToReview } from './suite.js'
import { sectionsOf, stepsOf, type PlacedNote } from './walk.js'

/**
 * One review of several linted suites. It has no run: `matchResults` adds the results. Without
 * `findsDuplicates` it leaves out the likely duplicates, which take long to find.
 */
export function reviewSuites(
  suites: readonly SuiteToReview[],
  { findsDuplicates = true } = {},
): Review {
  const files = suites.flatMap(buildFiles)
  const steps = stepsOf(files).map(({ step }) => step)
  const sections = files.flatMap(({ feature }) => sectionsOf(feature))
  const scenarios = sections.filter(({ type }) => type === 'scenario')
  const wordings = wordingsOf(stepsOf(files))

  const negativeOnly = negativeOnlyMeasure(suites)
  const settings = suites.map(({ options }) => options.linter.settings)
  const measures = takeMeasures({ sections, steps, wordings, settings })
  const plainChecks = plainChecksOf(distinctSumerishDefinitions(suites))
  if (plainChecks) measures.push(plainChecks.measure)
  if (negativeOnly) measures.push(negativeOnly)

  const definitionNotes = [...findingsInDefinitions(suites), ...(plainChecks?.notes ?? [])]
  return {
    version: REVIEW_VERSION,
    totals: { files: files.length, scenarios: scenarios.length, steps: steps.length },
    run: null,
    measures,
    scenarioLengths: histogramOf(scenarios.map((scenario) => scenario.steps.length)),
    topics: topicsOf([...files.flatMap(notesIn), ...definitionNotes]),
    vocabulary: vocabularyOf(wordings),
    duplicates: findsDuplicates ? duplicatesIn(wordings) : [],
    files,
    definitionNotes: definitionNotes.map(({ path, note }) => ({ path, ...note })),
  }
}

/** A suite's feature files as sections and steps, with the linter's findings as notes. */
export function buildFiles({ features, options }: SuiteToReview): ReviewedFile[] {
  const builder = new SectionBuilder(options)
  return features.map(({ path, document, findings }) => {
    const parsed = document?.kind === 'gherkin' ? document : undefined
    return builder.build(path, parsed, findings)
  })
}

/** The suites' Sumerish definitions. A definition that several suites share comes once. */
function distinctSumerishDefinitions(suites: readonly SuiteToReview[]): SumerishDefinition[] {
  const definitions = suites.flatMap(({ options }) => options.definitions?.valid.sumerish ?? [])
  const byKey = new Map<string, SumerishDefinition>()
  for (const definition of definitions) {
    const { place, definer, pattern } = definition
    byKey.set(`${printPlace(place)} ${definer} ${pattern.text}`, definition)
  }
  return [...byKey.values()]
}

/** The linter's findings in the files of definitions, as notes. */
function findingsInDefinitions(suites: readonly SuiteToReview[]): PlacedNote[] {
  const results = mergeResults(suites.map((suite) => suite.definitions))
  return results.flatMap(({ path, findings }) =>
    findings.map((finding) => ({
      path,
      line: finding.line,
      note: toNote(finding),
      text: finding.subject,
    })),
  )
}

/** At index n, how many of the lengths are n: `[1, 3, 3]` gives `[0, 1, 0, 2]`. */
function histogramOf(lengths: readonly number[]): number[] {
  const size = lengths.reduce((most, length) => Math.max(most, length + 1), 0)
  const counts = Array<number>(size).fill(0)
  for (const length of lengths) counts[length] = (counts[length] ?? 0) + 1
  return counts
}

/** Every note of a file, with the text to list it under: its step, its subject or its section's name. */
function notesIn(file: ReviewedFile): PlacedNote[] {
  const { path, feature } = file
  const placed: PlacedNote[] = []
  for (const section of sectionsOf(feature)) {
    for (const note of section.notes)
      placed.push({
        path,
        line: note.line,
        note,
        text: note.subject ?? nameOfSection(section, file),
      })
    for (const { notes, text } of section.steps) {
      for (const note of notes) placed.push({ path, line: note.line, note, text })
    }
  }
  return placed
}

/** A section's name. A section without one is called "Background in Checkout", or the like. */
function nameOfSection(
  { name, keyword }: ReviewedSection,
  { path, feature }: ReviewedFile,
): string {
  if (name !== '') return name
  // A file that doesn't parse has not even a keyword.
  if (keyword === '') return path
  return `${keyword} in ${feature.name || path}`
}
