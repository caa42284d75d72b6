// Lays the linter's findings on the steps and sections of a review.
import type { DetailedFinding } from '../../lint/finding.js'
import type { Note, ReviewedSection } from '../model.js'
import { sectionsOf } from '../walk.js'

export function toNote({
  rule,
  severity,
  line,
  message,
  remedy,
  suggestion,
}: DetailedFinding): Note {
  // A reviewer has no terminal to run a command in.
  const advice = rule === 'undefined-step' ? OF_BINDING.undefined.remedy : remedy
  return { topic: rule, level: severity, line, message, remedy: advice, suggestion }
}

/**
 * A finding goes to the step on its line, or else to the section that it is in. The findings and
 * the sections are both in the order of their lines.
 */
export function attach(feature: ReviewedSection, findings: readonly DetailedFinding[]): void {
  const sections = sectionsOf(feature)
  const steps = new Map(
    sections.flatMap((section) => section.steps).map((step) => [step.line, step]),
  )
  let sectionIndex = 0
  for (const finding of findings) {
    while ((sections[sectionIndex + 1]?.line ?? Infinity) <= finding.line) sectionIndex++
    const step = steps.get(finding.line)
    const section = sections[sectionIndex] ?? feature
    if (step) {
      step.notes.push(toNote(finding))
      continue
    }
    // On an Examples row, the subject tells which step the finding is about.
    section.notes.push({ ...toNote(finding), ...(section.table && { subject: finding.subject }) })
  }
}

const OF_BINDING = {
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

/**
 * Gives each step without exactly one definition one note, so that the counts of those agree. The
 * linter has one for each Examples row, and none for a step that has an error or is in the baseline.
 */
export function noteBindings(feature: ReviewedSection): void {
  const topics: readonly string[] = Object.values(OF_BINDING).map(({ topic }) => topic)
  // Removes the notes on those topics from a step or a section, and returns them.
  const takeBindingNotes = ({ notes }: { readonly notes: Note[] }): Note[] => {
    const all = notes.splice(0)
    for (const note of all) if (!topics.includes(note.topic)) notes.push(note)
    return all.filter(({ topic }) => topics.includes(topic))
  }
  const sectionsWithSteps = sectionsOf(feature).filter((section) => section.steps.length > 0)
  for (const { steps, children } of sectionsWithSteps) {
    const ofRows = children.flatMap(takeBindingNotes)
    for (const step of steps) {
      const texts = new Set(step.rows.map(({ text }) => text))
      const found = [
        ...takeBindingNotes(step),
        ...ofRows.filter(({ subject = '' }) => texts.has(subject)),
      ]
      const status = step.binding?.status ?? 'served'
      if (status === 'served') continue
      const own = OF_BINDING[status]
      const note = found.find(({ topic }) => topic === own.topic) ?? { ...own, level: 'advice' }
      step.notes.push({ ...note, line: step.line })
    }
  }
}
