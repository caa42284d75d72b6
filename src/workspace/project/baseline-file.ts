import { dirname, resolve } from 'node:path'
import {
  Baseline,
  BASELINE_VERSION,
  type BaselineData,
  type WasChecked,
} from '../../lint/baseline.js'
import { hidesSteps, type FileResult } from '../../lint/finding.js'
import { toJson } from '../../text/safe-json.js'
import { statOf } from '../files/find-files.js'
import { portablePath } from '../files/paths.js'
import { readJson } from '../files/read-file.js'
import { writeFile } from '../files/write-file.js'
import { UserError } from '../user-error.js'
import type { Project } from './project.js'

/** A baseline on disk. Its paths start from its own folder, so it works from any other. */
export class BaselineFile {
  private readonly baseline: Baseline
  private readonly folder: string

  constructor(
    private readonly project: Project,
    readonly path: string,
    private readonly updating: boolean,
  ) {
    this.folder = dirname(path)
    const name = project.nameOf(path)
    const exists = statOf(path) !== undefined
    if (!exists && !updating) {
      throw new UserError(
        `The baseline ${name} does not exist. Make it with 'sumerish lint --update-baseline'.`,
      )
    }
    this.baseline = new Baseline(exists ? requireBaselineData(readJson(path), name) : undefined)
  }

  /** Without the findings that the baseline has. An update accepts all that it can. */
  filter(result: FileResult): FileResult {
    const findings = this.baseline.filter(this.keyOf(result.path), result.findings)
    return {
      ...result,
      findings: this.updating ? findings.filter(hidesSteps) : findings,
    }
  }

  /** `wasChecked` takes an absolute path. */
  staleCount(wasChecked: WasChecked): number {
    return this.baseline.staleCount(this.checkedOrDeleted(wasChecked))
  }

  /** Gives the number of findings that it now holds. */
  save(wasChecked: WasChecked): number {
    const data = this.baseline.updated(this.checkedOrDeleted(wasChecked))
    writeFile(this.path, [toJson(data, 2), '\n'])
    const counts = Object.values(data.files).flatMap((rules) =>
      Object.values(rules).flatMap((bySubject) => Object.values(bySubject)),
    )
    return counts.reduce((sum, count) => sum + count, 0)
  }

  /** Adapts `wasChecked` to the baseline's own paths. A deleted file counts too, so its findings go. */
  private checkedOrDeleted(wasChecked: WasChecked): WasChecked {
    return (file, rule) => {
      const path = resolve(this.folder, file)
      return wasChecked(path, rule) || !statOf(path)
    }
  }

  private keyOf(path: string): string {
    return portablePath(this.folder, resolve(this.project.cwd, path))
  }
}

function requireBaselineData(value: unknown, name: string): BaselineData {
  const { version, files } = (value ?? {}) as Record<string, unknown>
  if (typeof version === 'number' && version > BASELINE_VERSION) {
    throw new UserError(
      `${name} has format version ${version}, and this release reads up to ${BASELINE_VERSION}. Upgrade sumerish-gherkin.`,
    )
  }
  if (version === BASELINE_VERSION && holdsCounts(files, 3)) return value as BaselineData
  throw new UserError(
    `${name} is not a Sumerish baseline. Restore it, or remove it and run 'sumerish lint --update-baseline'.`,
  )
}

/** Whether a value is objects nested `depth` deep around counts. A baseline's are file, rule and subject. */
function holdsCounts(value: unknown, depth: number): boolean {
  if (depth === 0) return Number.isInteger(value) && (value as number) > 0
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false
  return Object.values(value).every((inner) => holdsCounts(inner, depth - 1))
}
