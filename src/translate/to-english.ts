// A feature file with its steps in English, and all else as it is.
import { asClause, readingOf, readingsOf, type Reading } from '../english/reader/reading.js'
import type { Glossary } from '../english/words/word.js'
import { isEnglishStep } from '../grammar/english-step.js'
import { placeOfStep, type FeatureFile, type FeatureStep } from '../parser/gherkin/feature.js'
import { isTemplate, textsOf } from '../parser/gherkin/outline.js'
import { parseStep, parseTemplate } from '../parser/step/parse-step.js'
import { argumentsOf } from '../steps/binding/step-use.js'
import type { SuiteDefinitions } from '../steps/binding/suite-definitions.js'
import { englishOf, type SourceDefinition } from '../steps/definitions/source-definition.js'

/** A step that is English already stays as it is, and so does a step with an error. */
export function toEnglish(
  { source, blocks }: FeatureFile,
  definitions: SuiteDefinitions | undefined,
  glossary: Glossary,
): string {
  const edits = blocks
    .flatMap(({ steps }) => steps)
    .flatMap((step) => {
      const text = englishOfStep(step, definitions, glossary)
      return text === undefined ? [] : { ...placeOfStep(source, step.node), text }
    })
  return source.edit(edits)
}

function englishOfStep(
  step: FeatureStep,
  definitions: SuiteDefinitions | undefined,
  glossary: Glossary,
): string | undefined {
  const { node, role } = step
  const rows = textsOf(step)
  if (isEnglishStep(rows[0] ?? node.text)) return undefined
  const stepArguments = argumentsOf(node)
  const definitionsOf = (text: string): readonly SourceDefinition[] =>
    definitions?.serving({ text, role, arguments: stepArguments }) ?? []
  const context = {
    glossary,
    role,
    hasArgument: stepArguments.length > 0,
    definitionsOf,
    matchers: definitions?.binder.matchers,
  }

  let reading: Reading | undefined
  if (isTemplate(step)) {
    const readings = readingsOf(node.text, rows, context)
    const placeholders = node.text.match(/<[^<>]+>/g) ?? []
    // The step has one line, so only a reading that keeps its placeholders will do.
    const servesAllRows = ({ text }: Reading): boolean =>
      placeholders.every((placeholder) => text.includes(placeholder))
    reading =
      readings.find(servesAllRows) ?? readingOf(parseTemplate(node.text, '<>'), { glossary, role })
  } else reading = readingOf(parseStep(node.text), context)
  if (!reading) return undefined

  const startsWithName = definitionsOf(rows[0] ?? '').some((definition) =>
    /^\p{Lu}/u.test(englishOf(definition) ?? ''),
  )
  const keepsCapital = reading.level === 'own' && startsWithName
  const clause = keepsCapital ? reading.text.replace(/\.$/, '') : asClause(reading.text)
  const mark = reading.level === 'literal' ? ' (literal)' : ''
  const colon = node.text.endsWith(':') ? ':' : ''
  return clause.replace(/[\r\n]+/g, ' ') + mark + colon
}
