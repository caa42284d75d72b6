// `sumerish steps` for a terminal and in Markdown.
import picocolors from 'picocolors'
import { printPlace } from '../steps/definitions/source-definition.js'
import { countOf } from '../text/plurals.js'
import { code, prose } from '../text/safe-markdown.js'
import { printable } from '../text/terminal-safe.js'
import type { ListedDefinition, ListedFamily } from './list-steps.js'

/** For each family a line with its pattern, roles and uses, and a line for each definition. */
export function stepsAsText(families: readonly ListedFamily[], colour: boolean): string[] {
  const { bold, dim } = picocolors.createColors(colour)
  return families.map(({ pattern, roles, uses, definitions }) => {
    const heading = `${bold(printable(pattern))}  ${dim(`${roles.join(', ')} · ${countOf(uses, 'use')}`)}`
    const lines = definitions.map((definition) => {
      const ownPattern = definition.pattern === pattern ? '' : `${definition.pattern}: `
      const english = printable(ownPattern + englishOf(definition))
      return `  ${english}  ${dim(printable(printPlace(definition)))}`
    })
    return `${[heading, ...lines].join('\n')}\n`
  })
}

export function stepsAsMarkdown(families: readonly ListedFamily[]): string[] {
  const rows = families.map(({ roles, uses, definitions }) => {
    const listed = (print: (definition: ListedDefinition) => string): string =>
      [...new Set(definitions.map(print))].join('<br>')
    const cells = [
      listed(({ pattern }) => code(pattern).replaceAll('|', '\\|')),
      roles.join(', '),
      listed((definition) => prose(englishOf(definition))),
      listed((definition) => prose(printPlace(definition))),
      uses,
    ]
    return `| ${cells.join(' | ')} |\n`
  })
  return ['| Step | Under | In English | Defined at | Uses |\n', '|---|---|---|---|--:|\n', ...rows]
}

function englishOf({ english, englishLevel }: ListedDefinition): string {
  return englishLevel === 'literal' ? `${english} (literal)` : english
}
