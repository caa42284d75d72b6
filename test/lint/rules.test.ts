import { expect, test } from 'vitest'
import { lint } from '../../src/index.js'
import { RULES } from '../../src/lint/rules/index.js'
import { scenario } from '../support/gherkin.js'

test.each(RULES.filter(({ example }) => example))(
  'the example of $name is right',
  ({ name, example }) => {
    expect(lint(scenario(example.wrong)).map(({ rule }) => rule)).toEqual([name])
    expect(lint(scenario(example.right))).toEqual([])
  },
)
