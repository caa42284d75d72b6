// Reads which step runs, with its text, role and arguments, from Cucumber's pickles and documents.
import type { ITestStepHookParameter } from '@cucumber/cucumber'
import { forEachBlock } from '../../parser/gherkin/roles.js'
import { argumentsOf, type StepUse } from '../../steps/binding/step-use.js'

type Document = ITestStepHookParameter['gherkinDocument']
type Child = NonNullable<Document['feature']>['children'][number]
type Block = NonNullable<Child['background'] | Child['scenario']>

/** The role and arguments of each step, by its id. */
type StepsById = Map<string, Omit<StepUse, 'text'>>

const stepsByDocument = new WeakMap<Document, StepsById>()

function readSteps({ feature }: Document): StepsById {
  const steps: StepsById = new Map()
  forEachBlock<Block>(feature?.children ?? [], (block, roles) => {
    for (const [index, step] of block.steps.entries())
      steps.set(step.id, { role: roles[index], arguments: argumentsOf(step) })
  })
  return steps
}

/** The step that is about to run. Its role comes from the document, since to Cucumber `*` has none. */
export function useOf({ gherkinDocument, pickleStep }: ITestStepHookParameter): StepUse {
  const steps = stepsByDocument.get(gherkinDocument) ?? readSteps(gherkinDocument)
  stepsByDocument.set(gherkinDocument, steps)
  // The first id is the step's own. In an outline, that of the Examples row follows.
  const step = steps.get(pickleStep.astNodeIds[0] ?? '')
  if (!step)
    throw new Error(`Cucumber is running '${pickleStep.text}', which is not in its feature file.`)
  return { text: pickleStep.text, role: step.role, arguments: step.arguments }
}
