// What the runs of an audit note down. The runner's processes write the notes, and the command
// judges them. A record holds them as they are, so a change here needs a new version of the record.
import * as v from 'valibot'

/** Tells a scenario from the others, in both runs and on every machine. An Examples row is a scenario. */
const scenario = v.string()
/** The id of a check, from its `check` note. */
const check = v.string()
/** From the folder that the audit ran in, with forward slashes. */
const path = v.string()
const line = v.number()

const run = v.picklist(['as-written', 'without-actions'])
export type Run = v.InferOutput<typeof run>

/** What a check's function said. `threw` is any failure but a plain "false". */
const answer = v.picklist(['true', 'false', 'threw'])
export type Answer = v.InferOutput<typeof answer>

/** How the runner says that a scenario has ended. It comes also for a scenario that is all English. */
const resultNote = v.object({
  kind: v.literal('result'),
  run,
  scenario,
  /** The same for each of several browsers that run one scenario. */
  place: v.string(),
  name: v.string(),
  status: v.picklist(['passed', 'skipped', 'pending', 'failed']),
  stepCount: v.number(),
  /** The first line of its failure. */
  message: v.optional(v.string()),
})

/** Where a scenario is. In an outline, the line is that of the Examples row. */
const scenarioNote = v.object({ kind: v.literal('scenario'), scenario, path, line })

const checkNote = v.object({
  kind: v.literal('check'),
  check,
  path,
  line,
  pattern: v.string(),
  /** Its definition has `{ audit: false }`. */
  isSpared: v.boolean(),
})

/** A Sumerish step that has run as written. */
const stepNote = v.object({
  kind: v.literal('step'),
  scenario,
  index: v.number(),
  check: v.optional(check),
  /** Milliseconds from the scenario's first Sumerish step to the end of this step. */
  endedAfter: v.number(),
  isPending: v.optional(v.boolean()),
})

/** A check was asked more often in this scenario than its steps would ask. */
const probedNote = v.object({ kind: v.literal('probed'), scenario, check })

const answerNote = v.object({ kind: v.literal('answer'), check, answer })

/** One of a check's values, as a message names it: "the {int}" or "the column 'price'". */
const value = v.string()

const valueNote = v.object({
  kind: v.literal('value'),
  check,
  value,
  outcome: v.picklist([
    // Changing it has changed an answer.
    'matters',
    // It has no other value that is sound.
    'unchangeable',
    // The check gave another answer for the very same value, so no change can be judged.
    'unsteady',
    // A step that had failed without its actions failed with another value too.
    'fails-alike',
  ]),
})

/** A step that passed with another value too. */
const survivorNote = v.object({
  kind: v.literal('survivor'),
  check,
  value,
  scenario,
  path,
  line,
  step: v.string(),
  isNegated: v.boolean(),
  from: v.string(),
  to: v.string(),
  /** The step's text with the other value, where the value is in that text. */
  changedStep: v.optional(v.string()),
})

/** A negated step that follows an action. `pair` stands for the definitions of the two. */
const negative = { scenario, path, line, pair: v.string() }

const watchNote = v.object({
  kind: v.literal('watch'),
  ...negative,
  outcome: v.picklist(['steady', 'unwatched']),
})

const earlyNote = v.object({
  kind: v.literal('early'),
  ...negative,
  step: v.string(),
  action: v.string(),
  /** Milliseconds from when the step held until it was seen not to. */
  after: v.number(),
})

/** A check has answered in the second run. `isFair` if every action before it was left out. */
const trialNote = v.object({ kind: v.literal('trial'), check, isFair: v.boolean() })

/** All of a scenario's actions were left out. These are their texts. */
const leftOutNote = v.object({
  kind: v.literal('left-out'),
  scenario,
  actions: v.array(v.string()),
})

/** A scenario was not seen to pass without its actions, whatever the runner says. */
const notIdleNote = v.object({ kind: v.literal('not-idle'), scenario })

export const noteSchema = v.variant('kind', [
  resultNote,
  scenarioNote,
  checkNote,
  stepNote,
  probedNote,
  answerNote,
  valueNote,
  survivorNote,
  watchNote,
  earlyNote,
  trialNote,
  leftOutNote,
  notIdleNote,
])

export type Note = v.InferOutput<typeof noteSchema>

export type NoteOf<Kind extends Note['kind']> = Extract<Note, { kind: Kind }>
