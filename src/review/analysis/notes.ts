// Lays the linter's findings on the steps and sections of a review.
import type { DetailedFinding } from '../../lint/finding.js'
import type { Note, ReviewedSection, ReviewedStep } from '../model.js'
import { sectionsOf } from '../walk.js'

/** In the review's JSON, these rules have the names of their measures. */
const TOPIC_OF_RULE: Readonly<Record<string, string>> = {
  'no-check': 'no-then',
  'screen-step': 'interface-word',
  'english-keyword': 'check-keyword',
}

export function topicOfRule(rule: string): string {
  return TOPIC_OF_RULE[rule] ?? rule
}

/** A linter's finding as a note of the review. `advice` are the rules that the project has given no level. */
export function toNote(finding: DetailedFinding, advice: readonly string[] = []): Note {
  const { rule, severity, line, message, suggestion } = finding
  // The linter's remedy for an undefined step is a command, and a reviewer has no terminal to run it in.
  const remedy = rule === 'undefined-step' ? BINDING_NOTES.undefined.remedy : finding.remedy
  const level = advice.includes(rule) ? 'advice' : severity
  return { topic: topicOfRule(rule), level, line, message, remedy, suggestion }
}

/**
 * Adds each finding as a note to the step on its line, or else to the section that it is in. The
 * findings must be in the order of their lines, as the sections are.
 */
export function attachFindings(
  feature: ReviewedSection,
  findings: readonly DetailedFinding[],
  advice: readonly string[],
): void {
  const sections = sectionsOf(feature)
  const steps = sections.flatMap((section) => section.steps)
  const stepByLine = new Map(steps.map((step) => [step.line, step]))
  let sectionIndex = 0
  for (const finding of findings) {
    const note = toNote(finding, advice)
    const step = stepByLine.get(finding.line)
    if (step) {
      step.notes.push(note)
      continue
    }
    // Move on to the last section that starts at or above the finding.
    while ((sections[sectionIndex + 1]?.line ?? Infinity) <= finding.line) sectionIndex++
    const section = sections[sectionIndex] ?? feature
    // On an Examples row, the subject tells which step the finding is about.
    section.notes.push(section.table ? { ...note, subject: finding.subject } : note)
  }
}

const BINDING_NOTES = {
  undefined: {
    topic: 'undefined-step',
    message: 'This step has no definition.',
    remedy: 'Correct the step, or ask a developer for its definition.',
  },
  ambiguous: {
    topic: 'ambiguous-step',
    message: 'Several definitions match this step.',
    remedy: 'Ask a developer to keep one.',
  },
  unknown: {
    topic: 'unchecked-step',
    message: "It isn't known whether this step has a definition.",
    remedy: 'A run will show.',
  },
} as const

const BINDING_TOPICS: readonly string[] = Object.values(BINDING_NOTES).map(({ topic }) => topic)

/**
 * Leaves exactly one note on each step that is undefined, ambiguous or unknown, so that there are as
 * many notes as such steps. The linter's findings don't come to that: it has a finding for each
 * Examples row, and no finding for a step that has an error or is in the baseline.
 */
export function noteBindings(feature: ReviewedSection): void {
  const sectionsWithSteps = sectionsOf(feature).filter((section) => section.steps.length > 0)
  for (const { steps, children: examples } of sectionsWithSteps) {
    const rowNotes = examples.flatMap(takeBindingNotes)
    for (const step of steps) {
      const rowTexts = new Set(step.rows.map(({ text }) => text))
      const ownRowNotes = rowNotes.filter(({ subject = '' }) => rowTexts.has(subject))
      const linterNotes = [...takeBindingNotes(step), ...ownRowNotes]
      const status = step.binding?.status ?? 'served'
      if (status === 'served') continue
      // The linter's note says more, so the standard note is only a fallback.
      const standardNote: Omit<Note, 'line'> = { ...BINDING_NOTES[status], level: 'advice' }
      const note = linterNotes.find(({ topic }) => topic === standardNote.topic) ?? standardNote
      step.notes.push({ ...note, line: step.line })
    }
  }
}

/** Removes the notes on bindings from a step or a section, and returns them. */
function takeBindingNotes({ notes }: ReviewedSection | ReviewedStep): Note[] {
  const allNotes = notes.splice(0)
  const taken: Note[] = []
  for (const note of allNotes) {
    if (BINDING_TOPICS.includes(note.topic)) taken.push(note)
    else notes.push(note)
  }
  return taken
}
