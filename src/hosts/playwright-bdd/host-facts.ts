// What playwright-bdd hands to a step, and doesn't document. A release could change any of it
// without an error, so each step checks all that can be checked.
import { createRequire } from 'node:module'
import type { TestInfo } from '@playwright/test'
import type { Role } from '../../parser/step/head.js'
import type { Caller } from '../../runtime/caller.js'
import { changedHost } from '../../runtime/changed-host.js'
import { PLAYWRIGHT_BDD } from '../../steps/discovery/module-names.js'
import { whyTooOld } from '../../steps/discovery/runner-versions.js'
import { fitsItsKeyword, keywordOf, roleOfStep, type StepData } from './roles.js'

export function requireSupportedVersion(): void {
  const { version } = createRequire(import.meta.url)(`${PLAYWRIGHT_BDD}/package.json`) as {
    version: string
  }
  const refusal = whyTooOld(PLAYWRIGHT_BDD, version)
  if (refusal !== undefined) throw new Error(refusal)
}

/** What every step gets, whatever fixtures it names. */
export interface StepFixtures {
  readonly $testInfo: TestInfo
  readonly $step: { readonly title: string }
  readonly $tags: readonly string[]
  readonly $bddContext?: {
    readonly stepIndex?: number
    /** From the folder of the Playwright configuration. */
    readonly featureUri?: string
    readonly config?: { readonly configDir?: string }
    readonly bddTestData?: { readonly pickleLine?: number; readonly steps?: readonly StepData[] }
  }
}

/**
 * The role of the running step, from playwright-bdd's data on the scenario. It throws if that data
 * doesn't fit the step, since a wrong role would run a doer in place of a check.
 */
export function confirmedRole(
  { $step, $bddContext }: StepFixtures,
  caller: Caller,
): Role | undefined {
  const steps = $bddContext?.bddTestData?.steps ?? []
  // No step is at -1, so a missing index fails the first check below.
  const index = $bddContext?.stepIndex ?? -1
  const keyword = keywordOf(steps[index], $step.title)
  if (keyword === undefined)
    throw changedHost(PLAYWRIGHT_BDD, `its stepIndex doesn't point at '${$step.title}'`, caller)
  if (!fitsItsKeyword(keyword, steps[index], steps[index - 1]))
    throw changedHost(
      PLAYWRIGHT_BDD,
      `the keywordType of '${keyword}${$step.title}' doesn't fit its keyword`,
      caller,
    )
  return roleOfStep(steps, index)
}

/**
 * Throws if a named fixture wasn't set up. It would be `undefined`, which lets many a `-no` step
 * pass.
 */
export function requireFixtures(fixtures: object, names: readonly string[], caller: Caller): void {
  const missing = names.find((name) => !(name in fixtures))
  if (missing === undefined) return
  throw changedHost(
    PLAYWRIGHT_BDD,
    `it has not set up the fixture '${missing}'. If the definition has changed since, run bddgen again`,
    caller,
  )
}

/**
 * Throws if the scenario lacks a tag of the definition's folder. A scenario without any tags is
 * exempt, since for that playwright-bdd takes the definitions of every folder.
 */
export function requireFolderTags(
  { $tags }: StepFixtures,
  folderTags: readonly string[],
  caller: Caller,
): void {
  if ($tags.length === 0) return
  const missing = folderTags.find((tag) => !$tags.includes(tag))
  if (missing === undefined) return
  throw changedHost(
    PLAYWRIGHT_BDD,
    `it has chosen a definition for ${missing}, which this scenario lacks`,
    caller,
  )
}
