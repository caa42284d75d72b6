// The types of fixtures and of matchers.
import { compilerTable } from '../support/compiler.js'

compilerTable(
  `import { expect, type Locator, type Page } from '@playwright/test'
import { expect as jest } from 'expect'
import { expect as vitest } from 'vitest'
import { test, type DataTable } from 'playwright-bdd'
import { createBdd, verdict, type Query } from 'sumerish-gherkin/playwright-bdd'
declare module 'sumerish-gherkin/playwright-bdd' { interface ParameterTypes { sku: 'A1' } }
const { Given, When, Then } = createBdd(test.extend<{ cart: string[] }, { port: number }>({} as never))
declare const link: Locator`,
  [
    "When('A-{int}-{sku}-do', ({ cart, port, page }, a, b) => { is<string[]>()(cart); is<number>()(port); is<Page>()(page); is<number>()(a); is<'A1'>()(b) })",
    "createBdd().When('A-do', ({ page, $testInfo }, table: DataTable) => { is<Page>()(page); $testInfo.slow(); table.raw() })",
    "const query: Query<number> = When('A-q', async ({ cart }) => cart.length); is<number>()(When('A-q', () => 1).answer({}))",
    "const { When: when }: ReturnType<typeof createBdd<typeof test>> = createBdd(test); when('A-{int}-do', ({ page }, count) => void is<number>()(count))",
    "createBdd(test, { tags: '@a' }).When('A-do', ({ page }) => void is<Page>()(page))",
    "When('A-{int}-do', ({ cart }, count) => {})({ cart: [] }, 1)",
    "createBdd(test.extend<{ world: { n: number } }>({} as never), { worldFixture: 'world' }).Then('A-{string}-is', function (text) { is<string>()(text); return this.n > 0 })",
    "Then('A-is', async () => [await verdict(expect(link)).toBeVisible()])",
    "Then('A-is', { plain: true }, async ({ page }) => { await expect(page).toHaveURL('/') })",
    "Then('A-is', () => verdict(expect(link)).not.toBeVisible({ timeout: 1 }))",
    "Then('A-is', () => [verdict(expect(link)).toHaveAttribute('href'), verdict(expect(link)).toHaveAttribute('href', /a/)])",
    "Then('A-will', async ({ page }) => verdict(expect(page)).toHaveTitle('a'))",
    "Then('A-is', () => verdict(expect(Promise.resolve(1))).resolves.not.toBe(1))",
    "Then('A-is', () => verdict(jest(Promise.resolve([1]))).resolves.toHaveLength(1))",
    "Then('A-is', () => verdict(vitest(1)).not.toBeCloseTo(1, 2))",
  ],
  [
    ["When('A-do', ({ crat }) => {})", "'crat' does not exist"],
    ["createBdd().When('A-do', ({ cart }) => {})", "'cart' does not exist"],
    ["createBdd(test, { worldFixture: 'wrold' })", 'No overload matches'],
    ["When('A-{int}-do', ({}, count) => {})({}, '1')", "'string' is not assignable"],
    ["Then('[for 2s]: A-will', async () => true)", 'a pattern has no window'],
    ["Given('A-is-me', () => {})", 'must come before'],
    ["Then('A-is', async () => { await expect(link).toBeVisible() })", "'void' is not assignable"],
    ["Then('A-is', () => verdict(expect(link)).toBeVisibel())", 'toBeVisibel'],
    ["Then('A-is', () => verdict(expect(link)).toHaveCount('1'))", "'string' is not assignable"],
    ["Then('A-is', () => verdict(expect(5)).toBeVisible())", 'toBeVisible'],
    ["Then('A-is', () => verdict(vitest(1)).toHaveLength('1'))", "'string' is not assignable"],
    ["Then('A-is', () => verdict(expect(link)))", 'not assignable'],
    ["When('A-do', () => verdict(expect(link)).toBeVisible())", 'not assignable'],
  ],
)
