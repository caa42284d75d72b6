import { isQuotedAt, type Expansion, type Substitution } from '../../../parser/gherkin/outline.js'
import type { Step } from '../../../parser/step/syntax.js'
import { excerpt } from '../../../text/excerpt.js'
import type { Problem, Rule } from '../../rule.js'

export const exampleShape: Rule<'example-shape'> = {
  name: 'example-shape',
  severity: 'warning',
  description: 'An unquoted Examples cell with a space, which splits its chain in two.',
  example: {
    wrong: 'When Item-<name>-add-do\nExamples:\n  | name      |\n  | red apple |',
    right: 'When Item-"<name>"-add-do\nExamples:\n  | name      |\n  | red apple |',
  },
}

export function splittingCells(
  template: Step,
  { substitutions }: Expansion,
): (Substitution & Problem)[] {
  return substitutions.flatMap((substitution) => {
    const { cell, placeholder } = substitution
    if (!/\s/.test(cell.value) || isQuotedAt(template, placeholder.start)) return []
    if (!/\s/.test(cell.value.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, ''))) return []
    const chain = template.chains.find(
      ({ start, end }) => start <= placeholder.start && placeholder.end <= end,
    )
    if (!chain || chain.end - chain.start === placeholder.end - placeholder.start) return []
    const name = template.text.slice(placeholder.start, placeholder.end)
    const shown = excerpt(template.text.slice(chain.start, chain.end))
    const message = `The space in ${excerpt(cell.value)} splits the chain ${shown} in two.`
    return {
      ...substitution,
      message,
      remedy: `Put the placeholder in quotes: ${excerpt(`"${name}"`).slice(1, -1)}.`,
    }
  })
}
