// Asks a check with one value changed at a time, to see whether each value matters.
import type { Asking, Probe, Reply } from './probe.js'
import { valuesOfStep, type Change, type Value } from './values-of-step.js'

/** The values of a step that are still worth changing. */
export function unsettledValues(probe: Probe): Value[] {
  return valuesOfStep(probe).filter(({ name }) => !probe.evidence.values.get(name)?.isSettled)
}

/** Changes each unsettled value. `original` is the check's reply to the step's own values. */
export async function changeValues(probe: Probe, original: Reply, asking: Asking): Promise<void> {
  for (const value of unsettledValues(probe)) await changeValue(probe, value, original, asking)
}

/** Tries a value's changes until one of them changes the answer, and notes what came of it. */
async function changeValue(
  probe: Probe,
  { name, changes }: Value,
  original: Reply,
  asking: Asking,
): Promise<void> {
  const { notebook } = probe.context
  let firstWithSameAnswer: Change | undefined
  for await (const change of changes()) {
    const changed = await probe.askWith(change.makeInput, asking)
    if (changed === 'none') continue
    if (changed === original) {
      firstWithSameAnswer ??= change
      continue
    }
    // The answer may have changed for another reason: time has passed, or the check has used
    // something up. So the step's own values must still get their answer.
    const control = await probe.ask({ takeBackFailure: asking.takeBackFailure })
    const isSteady = original === 'none' || control === original
    if (!isSteady) {
      notebook.addValueOutcome(probe.id, name, 'unsteady')
      return
    }
    if (control === changed || control === 'none') continue
    notebook.addAnswer(probe.id, changed)
    notebook.addValueOutcome(probe.id, name, 'matters')
    return
  }

  const hasPassed = original === probe.passing
  if (!firstWithSameAnswer) notebook.addValueOutcome(probe.id, name, 'unchangeable')
  else if (hasPassed) noteSurvivor(probe, name, firstWithSameAnswer)
  // A check that throws either way may not have come as far as the value. A plain check can only throw.
  else if (original !== 'threw' && !probe.definition.plain)
    notebook.addValueOutcome(probe.id, name, 'fails-alike')
}

function noteSurvivor(probe: Probe, value: string, { from, to, changedStep }: Change): void {
  const { notebook, written } = probe.context
  notebook.add({
    kind: 'survivor',
    check: probe.id,
    value,
    scenario: written.id,
    path: notebook.pathOf(written.path),
    line: written.steps[probe.step.host.stepIndex]?.line ?? written.line,
    step: probe.request.text,
    isNegated: probe.request.form.negated,
    from,
    to,
    changedStep,
  })
}
