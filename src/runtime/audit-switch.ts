// The variable that makes a process part of an audit's run. It is bound to the id of the runner's
// process, so that no other run can take it for its own.
import { withoutOurFrames } from './errors.js'

/** The id of the runner's process, a space, and the audit's temporary folder. */
const SWITCH = 'SUMERISH_AUDIT'

/** For this process, and for the workers that it starts from now on. Call it before the adapter loads. */
export function switchAuditOn(folder: string): void {
  process.env[SWITCH] = `${process.pid} ${folder}`
}

/**
 * Gives the audit's folder, or undefined in an ordinary run. It takes the switch out of the
 * environment, so that a command that a step starts runs as usual. Throws if the switch has leaked.
 */
export function takeAuditSwitch(): string | undefined {
  const value = process.env[SWITCH]
  if (value === undefined || value === '') return undefined
  const [, pid, folder] = /^(\d+) (.+)/s.exec(value) ?? []
  const isWorker = Number(pid) === process.ppid && process.connected
  const belongsToAudit = Number(pid) === process.pid || isWorker
  if (!belongsToAudit)
    throw withoutOurFrames(
      new Error(
        `${SWITCH} is set, but 'sumerish audit' has not started this run. An audit leaves out actions, so its switch must reach no other run.\nRemove ${SWITCH} from the environment.`,
      ),
    )
  Reflect.deleteProperty(process.env, SWITCH)
  return folder
}
