// A user's work in the real VS Code. Each test goes on from the last.
import { existsSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { COLOURS } from '../../src/parser/step/suffixes.js'
import { Project, ROOT } from '../support/project.js'
import { openWindow } from './window.js'

const FEATURE = `Feature: Orders

  Scenario: A first order
    Given Shop-in Product-en-is
    | name | price |
    | crème | 2 |
    Then Order-en-0-is`
const STEPS = `import { Given, When, Then } from 'sumerish-gherkin/cucumber'

let orders = 0
Given('Shop-in Product-en-is', (products) => {})
When('Order-place-do', () => void orders++)
Then('Order-en-{int}-is', (count) => orders === count)
`
const ODD_NAME = '$(touch ran) ${env:HOME}; [a].feature'

const shop = () =>
  new Project({
    'package.json': { type: 'module' },
    'sumerish.config.json': { steps: ['features/*.js'] },
    'features/orders.feature': FEATURE,
    'features/steps.js': STEPS,
    [`features/${ODD_NAME}`]: 'Feature: Odd\n  Scenario: "$(touch ran)"\n    Then Order-en-7-is\n',
  })
const soon = (look) => expect.poll(look, { timeout: 30_000 })
const picture = (name) => `${ROOT}reports/vscode/${name}.png`

let project, code, page, keyboard
async function start(options) {
  project = shop()
  await project.succeed('git', 'init', '-q')
  await project.succeed('git', 'add', 'features')
  code = await openWindow(project.dir, options)
  ;({ page } = code)
  ;({ keyboard } = page)
}
afterEach(async ({ task }) => {
  if (task.result.state === 'fail') await page.screenshot({ path: picture(`failed ${task.name}`) })
})

const type = (text) => keyboard.type(text, { delay: 60 })
const errors = () => code.editor.locator('.squiggly-error').count()
const colourOf = (text) =>
  code.editor
    .getByText(text, { exact: true })
    .first()
    .evaluate((token) => getComputedStyle(token).color)
const rgb = (hex) =>
  `rgb(${hex
    .match(/\w\w/g)
    .map((pair) => parseInt(pair, 16))
    .join(', ')})`
const terminal = async () =>
  (await page.locator('.xterm-rows').allInnerTexts()).join().replaceAll('\u00a0', ' ')

/** Just after the cursor moves, VS Code asks for actions by itself, and drops a request that is still out. */
async function quickFix(line, title) {
  await code.goTo(line, 12)
  const first = page.locator('.action-widget .monaco-list-row.focused')
  await soon(async () => {
    await keyboard.press('Control+.')
    return first.innerText({ timeout: 5000 })
  }).toContain(title)
  await keyboard.press('Enter')
}

/** VS Code drops a click that comes while it renews the links after an edit. */
async function runScenario(output) {
  await expect
    .poll(
      async () => {
        await code.editor.getByText('Run scenario').click()
        await page.waitForTimeout(4000)
        return terminal()
      },
      { timeout: 60_000 },
    )
    .toContain(output)
}

describe('in a trusted workspace', () => {
  beforeAll(() => start(), 600_000)
  afterAll(() => code?.close())

  test('a feature is Gherkin, with colours and comments', async () => {
    await code.open('orders.feature')
    await code.editor.getByText('Run scenario').waitFor()
    await soon(() => colourOf('-is')).toBe(rgb(COLOURS.amber.light))
    expect(await colourOf('Scenario:')).not.toBe(
      await code.editor
        .locator('.monaco-editor')
        .first()
        .evaluate((one) => getComputedStyle(one).color),
    )
    await code.goTo(7, 6)
    await keyboard.press('Control+/')
    await soon(code.text).toContain('# Then Order-en-0-is')
    await keyboard.press('Control+/')
  })

  test('Enter after a step makes a new line, and accepts a completion', async () => {
    await keyboard.press('Control+End')
    await type('\nWhen Order-place-do\nThen Order-en-1-is\nWhen Order-pla')
    await page.locator('.suggest-widget.visible .focused', { hasText: 'Order-place-do' }).waitFor()
    await type('\n\nAnd Receipt-print-do\nThen Receipt-ready-is\n')
    const steps = [
      'When Order-place-do',
      'Then Order-en-1-is',
      'When Order-place-do',
      'And Receipt-print-do',
      'Then Receipt-ready-is',
    ]
    await soon(code.text).toContain(steps.map((step) => `\n    ${step}`).join(''))
    await soon(errors).toBe(2)
  })

  test('two definitions are created in a file with unsaved edits', async () => {
    await code.open('steps.js')
    await keyboard.press('Control+Home')
    await type('\n')
    await keyboard.press('ArrowUp')
    await type('// unsaved')
    for (const [line, left] of [
      [11, 2],
      [12, 1],
    ]) {
      await code.open('orders.feature')
      await soon(errors).toBe(left)
      await quickFix(line, 'Create step definition')
      await page.locator('.tab.active', { hasText: 'steps.js' }).waitFor()
    }
    await soon(code.text).toMatch(
      /^\/\/ unsaved\nimport \{ Given, When, Then, pending \} from 'sumerish-gherkin\/cucumber'\n\nlet[^]*\nWhen\('Receipt-print-do'[^]*\nThen\('Receipt-ready-is'/,
    )
    expect(project.read('features/steps.js')).toBe(STEPS)
    await code.open('orders.feature')
    await soon(errors).toBe(0)
  })

  test('a step is renamed, with its definition and in a closed file', async () => {
    await code.goTo(7, 14)
    await keyboard.press('F2')
    const box = page.locator('input.rename-input')
    await soon(() => box.inputValue()).toBe('Order-en-{int}-is')
    await box.fill('Till-in Order-en-{int}-is')
    await keyboard.press('Enter')
    await soon(code.text).toContain('Then Till-in Order-en-1-is')
    await soon(() => project.read(`features/${ODD_NAME}`)).toContain('Till-in Order-en-7-is')
    await soon(errors).toBe(0)
  })

  test('a table is formatted', async () => {
    await code.command('Format Document')
    await soon(code.text).toContain('\n      | name  | price |\n      | crème | 2     |\n')
  })

  test('a scenario runs, as it stands in the editor', async () => {
    // The terminal shows only its last lines.
    await runScenario('1 scenario (1 pending)')
    await soon(terminal).toMatch(/1 scenario \(1 pending\)[^]*exit code 1/)
    expect(await terminal()).toContain('7 steps (1 pending, 1 skipped, 5 passed)')
    await page.screenshot({
      path: picture('run'),
      clip: await page
        .locator('.part.editor')
        .boundingBox()
        .then((box) => ({ ...box, height: 662 })),
    })
  })

  test.each([
    ['Default Dark Modern', 'vs-dark', 'dark', true],
    ['Default High Contrast Light', 'hc-light', 'light', true],
    ['Default High Contrast', 'hc-black', 'dark', true],
    ['Default Light Modern', 'vs', 'light', false],
  ])(
    '%s (%s) has the %s colours, with semantic highlighting %s',
    async (theme, kind, shade, semantic) => {
      await code.configure({
        'workbench.colorTheme': theme,
        'editor.semanticHighlighting.enabled': semantic,
      })
      await page.locator(`.monaco-workbench.${kind}`).waitFor()
      await soon(() => colourOf('-is')).toBe(rgb(COLOURS.amber[shade]))
      await page.screenshot({ path: picture(theme) })
    },
  )

  test('a colour can be overridden as the docs say, and the others stay', async () => {
    const textMateRules = [
      { scope: 'keyword.other.suffix.amber.sumerish', settings: { foreground: '#ff00ff' } },
    ]
    await code.configure({
      'workbench.colorTheme': 'Default Dark Modern',
      'editor.tokenColorCustomizations': { textMateRules },
    })
    await soon(() => colourOf('-en')).toBe(rgb(COLOURS.blue.dark))
    await soon(() => colourOf('-is')).toBe(rgb('#ff00ff'))
  })

  test("a file's name stays text in the run", async () => {
    await code.open('[a].feature')
    await runScenario("'Till-in Order-en-7-is' is not true")
    expect(existsSync(project.path('ran'))).toBe(false)
  })

  test('a steps file has findings, and its patterns can be renamed', async () => {
    await code.open('steps.js')
    await code.goTo(6, 10)
    await keyboard.press('F2')
    await soon(() => page.locator('input.rename-input').inputValue()).toBe('Order-place-do')
    await keyboard.press('Escape')
    await code.goTo(6, 21)
    await type('-me')
    await soon(errors).toBe(1)
  })

  test('the commit message starts in the source control box', async () => {
    await code.command('Sumerish: Generate Commit Message')
    await soon(() => page.locator('.scm-editor .view-lines').first().innerText()).toMatch(
      /^\[features\]:/,
    )
  })
})

describe('in a workspace that is not trusted', () => {
  beforeAll(() => start({ trusted: false }), 600_000)
  afterAll(() => code?.close())

  test('there are findings, and nothing runs', async () => {
    await page.getByRole('button', { name: /No, I don't trust/ }).click()
    await code.open('orders.feature')
    await keyboard.press('Control+End')
    await type('-me')
    await soon(errors).toBeGreaterThan(0)
    expect(await code.editor.getByText('Run scenario').count()).toBe(0)
    await keyboard.press('F1')
    await type('Sumerish: Run Scenario')
    expect(await page.locator('.quick-input-list').innerText()).not.toContain(
      'Sumerish: Run Scenario',
    )
  })
})
