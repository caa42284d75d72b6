// The definitions of a dry run, in the form that the linter's binder takes.
import { Binder } from '../../steps/binding/binder.js'
import type { FilePlace, SumerishDefinition } from '../../steps/definitions/source-definition.js'
import { typeNamesIn } from '../../steps/patterns/cucumber-expression.js'
import { compilePattern } from '../../steps/patterns/pattern.js'
import { sideOf } from '../../steps/patterns/signature.js'
import {
  isEnglishDefinition,
  type DryRun,
  type EnglishDefinition,
  type RunMember,
} from './dry-run.js'

/** The dry run's Sumerish definitions, with their patterns compiled. */
export function sumerishDefinitionsOf(members: readonly RunMember[]): SumerishDefinition[] {
  return members.map(({ english, ...member }) => ({
    ...member,
    place: placeOf(member),
    pattern: compilePattern(member.source),
    side: sideOf(member.definer),
    options: { english },
  }))
}

/** Every Sumerish definition of the dry run, whatever its family. */
export function membersOfRun({ definitions }: DryRun): RunMember[] {
  return definitions.flatMap((definition) =>
    isEnglishDefinition(definition) ? [] : definition.members,
  )
}

/** A binder that says what Cucumber would run if these were all the definitions. */
export function binderFor(
  run: DryRun,
  sumerish: readonly SumerishDefinition[],
  english: readonly EnglishDefinition[],
): Binder {
  const usedTypeNames = new Set([
    ...sumerish.flatMap(({ pattern }) => pattern.parameters),
    ...english.flatMap(({ source }) => (typeof source === 'string' ? typeNamesIn(source) : [])),
  ])
  // The binder wants a place for each parameter type, and the dry run doesn't tell it.
  const unknownPlace = placeOf({ path: '', line: 1 })
  const types = run.types
    .filter(({ name }) => usedTypeNames.has(name))
    .map((type) => ({ ...type, place: unknownPlace }))
  const native = english.map((definition) => ({
    place: placeOf(definition),
    source: definition.source,
  }))
  return new Binder({ sumerish, native, types, unread: [] })
}

/** The dry run knows no columns, so a place is the start of its line. */
function placeOf({ path, line }: { readonly path: string; readonly line: number }): FilePlace {
  return { path, line, column: 1, endColumn: 1 }
}
