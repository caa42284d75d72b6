// Notes how each scenario has ended, from the messages of a run of cucumber-js.
import type { Envelope, GherkinDocument, Pickle, TestStepResult } from '@cucumber/messages'
import type { NoteOf } from '../../../audit/notes.js'
import { firstLineOfFailure } from '../../../workspace/audit/failure-line.js'
import type { AuditFolder } from '../../../workspace/audit/audit-folder.js'
import { toWrittenScenario } from '../written-scenario.js'

type Ending = Pick<NoteOf<'result'>, 'status' | 'message'>

interface Attempt {
  readonly pickle: Pickle
  /** Of its steps and hooks. */
  readonly results: TestStepResult[]
}

/** Gives the function to call with each message of the run. */
export function noteResultsIn(folder: AuditFolder): (envelope: Envelope) => void {
  const { run } = folder.readBrief()
  const write = folder.openNotes('results')
  const documents = new Map<string | undefined, GherkinDocument>()
  const pickles = new Map<string, Pickle>()
  const pickleIdByTestCase = new Map<string, string>()
  const attempts = new Map<string | undefined, Attempt>()

  return ({
    gherkinDocument,
    pickle,
    testCase,
    testCaseStarted,
    testStepFinished,
    testCaseFinished,
  }) => {
    if (gherkinDocument) documents.set(gherkinDocument.uri, gherkinDocument)
    if (pickle) pickles.set(pickle.id, pickle)
    if (testCase) pickleIdByTestCase.set(testCase.id, testCase.pickleId)
    if (testCaseStarted) {
      const started = pickles.get(pickleIdByTestCase.get(testCaseStarted.testCaseId) ?? '')
      if (started) attempts.set(testCaseStarted.id, { pickle: started, results: [] })
    }
    if (testStepFinished)
      attempts
        .get(testStepFinished.testCaseStartedId)
        ?.results.push(testStepFinished.testStepResult)

    const finished = attempts.get(testCaseFinished?.testCaseStartedId)
    const document = documents.get(finished?.pickle.uri)
    if (!finished || !document) return
    const { id, steps } = toWrittenScenario(document, finished.pickle)
    const { name } = finished.pickle
    const ending = endingOf(finished.results)
    write({
      kind: 'result',
      run,
      scenario: id,
      place: id,
      name,
      stepCount: steps.length,
      ...ending,
    })
  }
}

function endingOf(results: readonly TestStepResult[]): Ending {
  const statuses: string[] = results.map(({ status }) => status)
  const find = (status: string): TestStepResult | undefined => results[statuses.indexOf(status)]
  const failure = find('FAILED') ?? find('AMBIGUOUS')
  if (failure) return { status: 'failed', message: firstLineOfFailure(failure.message) }
  if (find('UNDEFINED')) return { status: 'failed', message: 'A step has no definition.' }
  if (find('PENDING')) return { status: 'pending' }
  return { status: find('SKIPPED') ? 'skipped' : 'passed' }
}
