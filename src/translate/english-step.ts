// An English step where it stands, with all that its translation depends on.
import type { Examples } from '@cucumber/messages'
import type { FeatureStep } from '../parser/gherkin/feature.js'
import { columnsOf, expand, isTemplate } from '../parser/gherkin/outline.js'
import { roleOfKeywordType } from '../parser/gherkin/roles.js'
import type { Role } from '../parser/step/head.js'
import { argumentsOf, type Argument } from '../steps/binding/step-use.js'
import { addTo } from '../text/lists.js'
import type { Cells } from './phrase.js'

export interface EnglishStep {
  readonly text: string
  readonly role: Role | undefined
  /** Whether its role only follows from the step above, as that of an `And` does. */
  readonly inheritsRole?: boolean
  readonly arguments: readonly Argument[]
  /** Empty, unless the step has placeholders. */
  readonly examples: readonly Examples[]
}

export function toEnglishStep(step: FeatureStep): EnglishStep {
  const { node, role, examples } = step
  return {
    text: node.text,
    role,
    inheritsRole: roleOfKeywordType(node.keywordType) === undefined,
    arguments: argumentsOf(node),
    examples: isTemplate(step) ? examples : [],
  }
}

export function cellsOf({ examples }: EnglishStep): Cells {
  const cells = new Map<string, string[]>()
  for (const table of examples) {
    for (const [column, name] of columnsOf(table).entries()) {
      for (const row of table.tableBody) addTo(cells, `<${name}>`, row.cells[column]?.value ?? '')
    }
  }
  return cells
}

/** What would run if `text` stood in the step's place: a text for each row of its Examples. */
export function rowsOf(text: string, { examples }: EnglishStep): string[] {
  const rows = expand(text, examples).map((row) => row.text)
  return rows.length > 0 ? rows : [text]
}
