// Reads which step runs, with its text, role and arguments, from Cucumber's pickles and documents.
import type { ITestStepHookParameter } from '@cucumber/cucumber'
import { forEachBlock } from '../../parser/gherkin/roles.js'
import { argumentsOf, type StepUse } from '../../steps/binding/step-use.js'

type Document = ITestStepHookParameter['gherkinDocument']
type Child = NonNullable<Document['feature']>['children'][number]
type Block = NonNullable<Child['background'] | Child['scenario']>

const byDocument = new WeakMap<Document, Map<string, Omit<StepUse, 'text'>>>()

/** The step that is about to run. Its role comes from the document, since to Cucumber `*` has none. */
export function useOf({ gherkinDocument, pickleStep }: ITestStepHookParameter): StepUse {
  let steps = byDocument.get(gherkinDocument)
  if (!steps) {
    const found = (steps = new Map<string, Omit<StepUse, 'text'>>())
    forEachBlock<Block>(gherkinDocument.feature?.children ?? [], (block, roles) => {
      for (const [index, step] of block.steps.entries()) {
        found.set(step.id, { role: roles[index], arguments: argumentsOf(step) })
      }
    })
    byDocument.set(gherkinDocument, steps)
  }
  const step = steps.get(pickleStep.astNodeIds[0] ?? '')
  if (!step)
    throw new Error(`Cucumber is running '${pickleStep.text}', which is not in its feature file.`)
  return { text: pickleStep.text, role: step.role, arguments: step.arguments }
}
