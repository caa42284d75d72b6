// `sumerish explain` for a terminal.
import picocolors from 'picocolors'
import stringWidth from 'string-width'
import { printWindow } from '../parser/step/header.js'
import { SUFFIXES, type Colour, type Suffix } from '../parser/step/suffixes.js'
import type { Step } from '../parser/step/syntax.js'
import { capitalise } from '../text/capitalise.js'
import { describeProblem } from '../text/problem.js'
import { printable } from '../text/terminal-safe.js'
import { KIND_MEANINGS, WINDOW_MEANINGS, type ExplainedChain, type Explanation } from './explain.js'

type Colours = ReturnType<typeof picocolors.createColors>

/** The widths of the columns, so that what follows each lines up. */
const LABEL_WIDTH = 11
const SUFFIX_WIDTH = 7
const MEANING_WIDTH = 11

/** Terminals have no orange among their sixteen colours, so all are from the table of 256. */
const CODES: Readonly<Record<Colour, number>> = {
  blue: 33,
  purple: 135,
  amber: 178,
  red: 196,
  teal: 37,
  green: 34,
  orange: 208,
}

/** An explanation for a terminal: the step, what is known of it, and then its findings. */
export function explanationText(step: Step, explanation: Explanation, colour: boolean): string {
  const colours = picocolors.createColors(colour)
  const { text, role, findings } = explanation
  const keyword = role ? `${role} ` : ''
  const lines = [
    colours.bold(keyword + paintStep(step, colours)),
    '',
    ...fieldLines(explanation, colours),
    ...findings.flatMap((finding) => findingLines(finding, text, colours)),
  ]
  return `${lines.join('\n')}\n`
}

/** The step's text, with each suffix in its colour. */
function paintStep({ header, chains, ending }: Step, colours: Colours): string {
  let painted = printable(header?.text ?? '')
  for (const { gap, segments } of chains) {
    painted += printable(gap)
    for (const { suffix, joiner, text } of segments)
      painted += suffix ? paintAsSuffix(suffix, joiner + text, colours) : printable(joiner + text)
  }
  return painted + printable(ending)
}

/** A text in a suffix's colour. Picocolors lacks the table of 256, so the escapes are written out. */
function paintAsSuffix(suffix: Suffix, text: string, { isColorSupported }: Colours): string {
  if (!isColorSupported) return text
  const code = CODES[SUFFIXES[suffix].colour]
  return `\x1b[38;5;${code}m${text}\x1b[39m`
}

/** The labelled lines, from "Sumerish" or "English" to "Chains". A field that the step lacks is left out. */
function fieldLines(explanation: Explanation, colours: Colours): string[] {
  const { gloss, glossLevel, kind, negated, scope, window, windowWord, signatures, chains } =
    explanation
  const { dim } = colours
  const lines: string[] = []
  const addField = (label: string, values: readonly string[]): void => {
    for (const [index, value] of values.entries()) {
      const shownLabel = index === 0 ? label : ''
      lines.push(dim(shownLabel.padEnd(LABEL_WIDTH)) + value)
    }
  }

  const { translation } = explanation
  if (translation) {
    const doubts = translation.doubts.map((doubt) => dim(printable(`? ${doubt}`)))
    addField('Sumerish', [printable(`${translation.role} ${translation.text}`), ...doubts])
    // The chains of an English step are only its words.
    return lines
  }
  if (gloss !== null) {
    const level = `(${glossLevel ?? ''})`
    addField('English', [`${printable(gloss)}  ${dim(level)}`])
  }
  if (kind) {
    const name = negated ? `${kind}, negated` : kind
    const meaning = capitalise(KIND_MEANINGS[kind].meaning)
    addField('Kind', [`${name}. ${dim(meaning)}`])
  }
  if (scope !== null) addField('Scope', [printable(scope)])
  if (window !== null) addField('Window', [printWindow(window)])
  if (windowWord !== null) addField('Waits', [`${windowWord}. ${dim(WINDOW_MEANINGS[windowWord])}`])
  addField('Signature', signatures.map(printable))
  const linesOfChains = chains.flatMap((chain) => chainLines(chain, colours))
  addField('Chains', linesOfChains)
  return lines
}

/** A line for a chain's root, and one for each of its suffixes with its meaning and slot. */
function chainLines({ root, head, suffixes }: ExplainedChain, colours: Colours): string[] {
  const rootLine = printable(root) + colours.dim(head ? '  (the head)' : '')
  const suffixLines = suffixes.map(({ suffix, meaning, slot }) => {
    const name = paintAsSuffix(suffix, `-${suffix}`.padEnd(SUFFIX_WIDTH), colours)
    const slotNote = colours.dim(`slot ${slot}`)
    return `  ${name}${meaning.padEnd(MEANING_WIDTH)}${slotNote}`
  })
  return [rootLine, ...suffixLines]
}

/** A blank line, a finding's message, and the step's text with carets under the fault. */
function findingLines(
  finding: Explanation['findings'][number],
  stepText: string,
  { dim, red, yellow }: Colours,
): string[] {
  const inSeverityColour = finding.severity === 'error' ? red : yellow
  const message = printable(describeProblem(finding))
  const carets = caretsUnder(stepText, finding.column, finding.endColumn)
  return [
    '',
    `${inSeverityColour(finding.severity)}  ${message}  ${dim(finding.rule)}`,
    `  ${printable(stepText)}`,
    `  ${inSeverityColour(carets)}`,
  ]
}

/** A line such as `    ^^^` that points at those columns of the text above it, with at least one caret. */
function caretsUnder(text: string, column: number, endColumn: number): string {
  const widthBefore = stringWidth(printable(text.slice(0, column - 1)))
  const width = stringWidth(printable(text.slice(column - 1, endColumn - 1)))
  return ' '.repeat(widthBefore) + '^'.repeat(Math.max(1, width))
}
