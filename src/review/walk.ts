// The sections and steps of a review, as flat lists.
import type { FileLine, Note, ReviewedFile, ReviewedStep, ReviewedSection } from './model.js'

/** A section and all below it, in the order of the file. */
export function sectionsOf(section: ReviewedSection): ReviewedSection[] {
  return [section, ...section.children.flatMap(sectionsOf)]
}

/** The notes on a section and on its steps, without those of the sections below it. */
export function ownNotesOf({ notes, steps }: ReviewedSection): Note[] {
  return [...notes, ...steps.flatMap((step) => step.notes)]
}

export interface PlacedStep {
  readonly path: string
  readonly step: ReviewedStep
}

/** Every step of the files, each with its file's path. */
export function stepsOf(files: readonly ReviewedFile[]): PlacedStep[] {
  return files.flatMap(({ path, feature }) =>
    sectionsOf(feature).flatMap(({ steps }) => steps.map((step) => ({ path, step }))),
  )
}

export interface PlacedNote extends FileLine {
  readonly note: Note
  /** The step or the heading that it is on. */
  readonly text: string
}
