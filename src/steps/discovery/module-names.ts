// The modules that definitions import Given, When and Then from.

export const ADAPTER = 'sumerish-gherkin/cucumber'
export const CUCUMBER = '@cucumber/cucumber'
export const PLAYWRIGHT_ADAPTER = 'sumerish-gherkin/playwright-bdd'
export const PLAYWRIGHT_BDD = 'playwright-bdd'

/** Whether a module is one of this package's entries for a runner. */
export function isAdapter(module: string | undefined): boolean {
  return module === ADAPTER || module === PLAYWRIGHT_ADAPTER
}

/** Whether a module is a runner's own. WebdriverIO's passes on Cucumber's functions. */
export function isRunner(module: string | undefined): boolean {
  return module === CUCUMBER || module === PLAYWRIGHT_BDD || module === '@wdio/cucumber-framework'
}

/** Whether a module exports definers. */
export function isAdapterOrRunner(module: string | undefined): boolean {
  return isAdapter(module) || isRunner(module)
}

/**
 * Whether a module is playwright-bdd or our adapter for it. Both give their definers through
 * `createBdd`.
 */
export function isForPlaywright(module: string | undefined): boolean {
  return module === PLAYWRIGHT_ADAPTER || module === PLAYWRIGHT_BDD
}

const TOOLKIT_OR_RUNNER =
  /^(?:sumerish-gherkin|playwright(?:-bdd|-core)?|@(?:cucumber|playwright|wdio)\/[^/]+)(?:\/|$)/

/**
 * Whether a module is of this package or of a runner. Such code is never read: what it exports is
 * known.
 */
export function isToolkitOrRunner(module: string): boolean {
  return TOOLKIT_OR_RUNNER.test(module)
}

/** The packages that steps are defined with. */
export const DEFINING_PACKAGES = [
  'sumerish-gherkin',
  CUCUMBER,
  PLAYWRIGHT_BDD,
  '@wdio/cucumber-framework',
]
