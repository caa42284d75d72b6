// The messages of one run, gathered line by line.
import { TimeConversion, type Envelope } from '@cucumber/messages'
import type * as Messages from '@cucumber/messages'
import { Query } from '@cucumber/query'
import { addTo } from '../../text/lists.js'
import { Attachment } from './attachment.js'
import { tidyText, withRelativePaths } from './tidy-text.js'

export class RunMessages {
  readonly query = new Query()
  readonly attemptsByCase = new Map<string, Messages.TestCaseStarted[]>()
  readonly parseErrors: string[] = []
  start: Messages.TestRunStarted | undefined
  end: Messages.TestRunFinished | undefined
  isFromCucumber = false
  isFromPlaywright = false
  private readonly attachmentsByStep = new Map<string, Attachment[]>()
  private readonly sourceFiles = new Set<string>()

  /** `readAgain` gives the message's line once more. */
  add(envelope: Envelope, readAgain: () => string): void {
    const { attachment, meta, source, testRunStarted, testRunFinished, testCaseStarted } = envelope
    if (attachment) {
      const stored = new Attachment(attachment, attachmentIn(readAgain))
      addTo(this.attachmentsByStep, keyOfStep(attachment), stored)
      return
    }
    this.query.update(envelope)
    if ([meta, source, testRunStarted].some((message) => typeof message === 'object'))
      this.isFromCucumber = true
    if (typeof meta === 'object') this.isFromPlaywright = JSON.stringify(meta).includes(PLAYWRIGHT)
    this.start ??= testRunStarted
    this.end ??= testRunFinished
    if (testCaseStarted) addTo(this.attemptsByCase, testCaseStarted.testCaseId, testCaseStarted)
    if (envelope.parseError) this.parseErrors.push(envelope.parseError.message)
    const sourceFile = (envelope.stepDefinition ?? envelope.hook)?.sourceReference.uri
    if (sourceFile) this.sourceFiles.add(sourceFile)
  }

  attachmentsOf(step: Messages.TestStepFinished): Attachment[] {
    return this.attachmentsByStep.get(keyOfStep(step)) ?? []
  }

  /** The error message of a step, a hook or a run, if it has one. */
  messageOf({
    message,
    exception,
  }: Pick<Messages.TestStepResult, 'message' | 'exception'>): string | null {
    const text = message ?? exception?.message
    return text ? withRelativePaths(tidyText(text), this.sourceFiles) : null
  }
}

const PLAYWRIGHT = '"name":"playwright-bdd"'

/** It stands alone so that what it returns can't keep a message in memory. */
function attachmentIn(readAgain: () => string): () => Messages.Attachment {
  return () => required((JSON.parse(readAgain()) as Envelope).attachment)
}

function keyOfStep({
  testCaseStartedId = '',
  testStepId = '',
}: Pick<Messages.Attachment, 'testCaseStartedId' | 'testStepId'>): string {
  return `${testCaseStartedId}\n${testStepId}`
}

export function timeOf({ timestamp }: { readonly timestamp: Messages.Timestamp }): number {
  return TimeConversion.timestampToMillisecondsSinceEpoch(timestamp)
}

/** Throws where a message is missing, which makes `readRuns` call the run damaged. */
export function required<T>(value: T | undefined): T {
  if (value === undefined) throw new RangeError('A message is missing.')
  return value
}
