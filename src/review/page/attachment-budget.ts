// Which of a run's attachments the page has room for.
import type { Review, ScenarioResult } from '../model.js'
import type { Attachment } from '../results/attachment.js'
import { isFailure } from '../results/outcomes.js'
import { sectionsOf } from '../walk.js'

/** In the page's own characters, of which an image takes a third more than it has bytes. */
export const BUDGET_IN_MB = 20

/** The attachments that don't fit into the page. Those of failures get their room first. */
export function attachmentsOverBudget({ files }: Review): Attachment[] {
  const results = files.flatMap(({ feature }) =>
    sectionsOf(feature).flatMap((section) => section.results),
  )
  const failed = results.filter(({ status }) => isFailure(status))
  const others = results.filter(({ status }) => !isFailure(status))
  const inOrder = [
    ...failed.flatMap(attachmentsOfSteps),
    ...[...failed, ...others].flatMap(({ retries }) => attachmentsOfSteps({ steps: retries })),
    ...others.flatMap(attachmentsOfSteps),
  ]
  let room = BUDGET_IN_MB * 1_000_000
  return inOrder.filter(({ size, isSmall }) => {
    if (isSmall) return false
    if (size > room) return true
    room -= size
    return false
  })
}

function attachmentsOfSteps({ steps }: Pick<ScenarioResult, 'steps'>): Attachment[] {
  return steps.flatMap(({ attachments }) => attachments)
}
