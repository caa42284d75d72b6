import type { Examples } from '@cucumber/messages'
import { ANY_ROLE, isValidStep } from '../../../grammar/check-step.js'
import { fixStep } from '../../../grammar/fix-step.js'
import { FenceScanner } from '../../../parser/fences.js'
import { dialectOf, stepKeywords } from '../../../parser/gherkin/dialects.js'
import type { Block, FeatureFile } from '../../../parser/gherkin/feature.js'
import { expand } from '../../../parser/gherkin/outline.js'
import { excerpt } from '../../../text/excerpt.js'
import type { FileProblem, FileRule } from '../../rule.js'

const BULLET = /^[*+-]\s+/

export const strayStep: FileRule<'stray-step'> = {
  name: 'stray-step',
  severity: 'warning',
  summary:
    'A line that was meant as a step but that Gherkin reads as description, so that it never runs.',
  details:
    'That is a valid Sumerish step with no keyword, or with a keyword in the wrong case or followed by a colon.',
  example: { wrong: 'Given: Login-me-is', right: 'Given Login-me-is' },
  checkFeature(feature) {
    const problems: FileProblem[] = []
    for (const block of feature.blocks) {
      for (const line of feature.markdown
        ? proseLines(feature, block)
        : descriptionLines(feature, block)) {
        const text = feature.source.line(line).trim()
        const remedy = remedyFor(text, feature, 'examples' in block.node ? block.node.examples : [])
        if (remedy === undefined) continue
        const message = `${excerpt(text)} is read as description, so it never runs.`
        problems.push({ ...feature.source.placeOfLine(line), message, remedy })
      }
    }
    return problems
  },
}

function descriptionLines({ source }: FeatureFile, { node }: Block): number[] {
  if (node.description === '') return []
  // The AST keeps no lines for a description, and comments may lie between them.
  let line = node.location.line
  return node.description.split('\n').map((text) => {
    do line++
    while (line < source.lines.length && source.line(line) !== text)
    return line
  })
}

/** In Markdown any line under a heading that is no step is prose, before or after the steps. */
function proseLines({ source }: FeatureFile, { node, steps }: Block): number[] {
  const taken = new Set(steps.map((step) => step.node.location.line))
  const lines: number[] = []
  const fences = new FenceScanner('gherkin-in-markdown')
  for (let line = node.location.line + 1; line <= source.lines.length; line++) {
    const text = source.line(line).trim()
    if (fences.read(text)) continue
    if (/^#{1,6}\s/.test(text)) break
    if (!taken.has(line)) lines.push(line)
  }
  return lines
}

function remedyFor(
  line: string,
  { language, markdown }: FeatureFile,
  examples: readonly Examples[],
): string | undefined {
  const text = markdown ? line.replace(BULLET, '') : line
  if (!/[-<\u2010-\u2015\u2212]/.test(text)) return undefined
  const filled = (step: string): string => expand(step, examples)[0]?.text ?? step
  const bullet = markdown ? '* ' : ''
  const keywords = stepKeywords(dialectOf(language))
  for (const keyword of keywords) {
    const word = keyword.trimEnd()
    if (text.slice(0, word.length).toLowerCase() !== word.toLowerCase()) continue
    const rest = text.slice(word.length)
    const step = rest.replace(/^\s*[:：]?\s*/, '')
    if (step === rest && word !== keyword) continue
    // After a keyword, a slip that --fix would fix leaves no doubt either.
    if (isValidStep(fixStep(filled(step), ANY_ROLE, () => true)))
      return `Write ${excerpt(bullet + keyword + step)}.`
  }
  return isValidStep(filled(text))
    ? `Start it with a step keyword${markdown ? ', in a list item' : ''}.`
    : undefined
}
