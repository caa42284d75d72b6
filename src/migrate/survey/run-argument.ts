// What a Cucumber Expression has matched, as a dry run's data. Every runner matches with that library.
import type { Argument, Group } from '@cucumber/cucumber-expressions'
import type { ArgumentValue, RunArgument } from './dry-run.js'

export function describeArgument(argument: Argument): RunArgument {
  const { name, builtin } = argument.parameterType
  const isCustom = name !== undefined && !builtin
  // Of a group that holds groups, a function gets only the first of those.
  const inner = isCustom || name === 'string' ? undefined : argument.group.children?.[0]
  const { start, value: text } = (inner ?? argument.group) as Partial<Group>
  return {
    type: name,
    isCustom,
    capture: start === undefined || text === undefined ? undefined : { start, text },
    // A custom type's transformer is the user's code, so it isn't run. `null` stands for the World.
    value: isCustom ? text : argument.getValue<ArgumentValue>(null),
  }
}
