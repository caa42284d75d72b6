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

  /** Takes the findings that the baseline accepts out of a file's result. */
  filter(result: FileResult): FileResult {
    const unaccepted = this.baseline.filter(this.keyOf(result.path), result.findings)
    // An update accepts the new findings too, except those that mean that steps went unlinted.
    const findings = this.updating ? unaccepted.filter(hidesSteps) : unaccepted
    return { ...result, findings }
  }

  /**
   * How many of the baseline's entries this run no longer found. `wasChecked` takes an absolute
   * path.
   */
  staleCount(wasChecked: WasChecked): number {
    return this.baseline.staleCount(this.checkedOrDeleted(wasChecked))
  }

  /**
   * Writes the baseline with this run's findings, and gives the number of findings that it now
   * holds.
   */
  save(wasChecked: WasChecked): number {
    const data = this.baseline.updated(this.checkedOrDeleted(wasChecked))
    writeFile(this.path, [toJson(data, 2), '\n'])
    const counts = Object.values(data.files).flatMap((byRule) =>
      Object.values(byRule).flatMap((bySubject) => Object.values(bySubject)),
    )
    return counts.reduce((sum, count) => sum + count, 0)
  }

  /**
   * Adapts `wasChecked` to the baseline's relative paths. A deleted file counts as checked, so that
   * its findings are dropped.
   */
  private checkedOrDeleted(wasChecked: WasChecked): WasChecked {
    return (file, rule) => {
      const path = resolve(this.folder, file)
      return wasChecked(path, rule) || !statOf(path)
    }
  }

  /** A file's path as the baseline spells it: from the baseline's folder, with forward slashes. */
  private keyOf(path: string): string {
    return portablePath(this.folder, resolve(this.project.cwd, path))
  }
}

/**
 * Gives parsed JSON as a baseline, and throws if it isn't a baseline that this release can read.
 */
function requireBaselineData(value: unknown, name: string): BaselineData {
  const { version, files } = (value ?? {}) as Record<string, unknown>
  if (typeof version === 'number' && version > BASELINE_VERSION) {
    throw new UserError(
      `${name} has format version ${version}, and this release reads up to ${BASELINE_VERSION}. Upgrade sumerish-gherkin.`,
    )
  }
  // The counts are three levels deep: by file, by rule and by subject.
  if (version === BASELINE_VERSION && holdsCounts(files, 3)) return value as BaselineData
  throw new UserError(
    `${name} is not a Sumerish baseline. Restore it, or remove it and run 'sumerish lint --update-baseline'.`,
  )
}

/**
 * Whether a value is objects nested `depth` deep around positive whole numbers, as `{ a: { b: 1 }
 * }` is for 2.
 */
function holdsCounts(value: unknown, depth: number): boolean {
  if (depth === 0) return Number.isInteger(value) && (value as number) > 0
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false
  return Object.values(value).every((inner) => holdsCounts(inner, depth - 1))
}
