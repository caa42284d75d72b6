import type { RuleInfo } from '../../grammar/rule.js'
import {
  printDefinition,
  type SumerishDefinition,
} from '../../steps/definitions/source-definition.js'
import { excerpt } from '../../text/excerpt.js'
import type { Problem } from '../../text/problem.js'

/** The form that a step or a pattern should give way to. */
export interface Winner {
  /** The step or pattern, in that form. */
  readonly text: string
  readonly definition: SumerishDefinition | undefined
}

export interface TwinRule extends RuleInfo<'twin-step'> {
  /** `isDefined` if the losing form has a definition too. */
  checkLoser(winner: Winner, loser: { readonly isDefined: boolean }): Problem
}

export const twinStep: TwinRule = {
  name: 'twin-step',
  severity: 'error',
  offByDefault: true,
  summary:
    'A step or pattern with the same words, suffixes and kinds of value as another family, and the same reading.',
  details:
    'The form that is defined wins, or else the form that the suite uses most. `Dog Man-bite-do` is no twin of `Man Dog-bite-do`, since they read differently. `sumerish stubs` writes no definition for a step that this rule reports.',
  fixes: 'Writes the defined form, where only one is defined.',
  example: {
    wrong: 'When Room-"Oak"-book-do\nAnd Book-do Room-"Elm"',
    right: 'When Room-"Oak"-book-do\nAnd Room-"Elm"-book-do',
  },
  checkLoser({ text, definition }, { isDefined }) {
    const other = definition ? printDefinition(definition) : 'a step elsewhere in the suite'
    const removal = isDefined ? ', and keep only that definition' : ''
    return {
      message: `This is another form of what ${other} says.`,
      remedy: `Write ${excerpt(text)}${removal}.`,
    }
  },
}
