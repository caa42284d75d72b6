// The real VS Code on loopback, in Chromium, with the built extension.
import { execFileSync, spawn } from 'node:child_process'
import { chromium } from 'playwright-core'
import { chromiumOptions } from '../../scripts/chromium.js'
import { Project, ROOT } from '../support/project.js'
import { CODE_SERVER, installCodeServer } from './install-code-server.js'

const SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'json.schemaDownload.enable': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'npm.fetchOnlinePackageInfo': false,
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Light Modern',
  'files.autoSave': 'off',
  'editor.minimap.enabled': false,
  // Its text is then in the page.
  'terminal.integrated.gpuAcceleration': 'off',
}

export async function openWindow(folder, { trusted = true } = {}) {
  installCodeServer()
  const home = new Project({ 'data/User/settings.json': SETTINGS }, { modules: null })
  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: '{}',
    XDG_DATA_HOME: home.dir,
    XDG_CONFIG_HOME: home.dir,
  }
  const common = [
    CODE_SERVER,
    '--user-data-dir',
    home.path('data'),
    '--extensions-dir',
    home.path('extensions'),
  ]
  // SUMERISH_BESIDE names another extension's .vsix, to test the two together.
  for (const vsix of [`${ROOT}sumerish.vsix`, process.env.SUMERISH_BESIDE].filter(Boolean))
    execFileSync(process.execPath, [...common, '--install-extension', vsix], { env })
  const quiet = ['telemetry', 'update-check', 'proxy', ...(trusted ? ['workspace-trust'] : [])]
  const server = spawn(
    process.execPath,
    [
      ...common,
      '--bind-addr',
      '127.0.0.1:0',
      '--auth',
      'none',
      ...quiet.map((name) => `--disable-${name}`),
    ],
    { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] },
  )
  const address = await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => {
      const [found] = /http:\/\/127\.0\.0\.1:\d+/.exec(text) ?? []
      if (found) resolve(found)
    })
    server.on('exit', (code) => reject(new Error(`code-server ended with ${code}.`)))
  })
  const { executablePath, args } = chromiumOptions()
  const onlyLoopback = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'
  const browser = await chromium.launch({ executablePath, args: [...args, onlyLoopback] })
  const page = await browser.newPage({ viewport: { width: 1100, height: 720 } })
  page.setDefaultTimeout(30_000)
  await page.goto(`${address}/?folder=${encodeURIComponent(folder)}`)
  await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor()
  const { keyboard } = page

  async function pick(typed, label) {
    await keyboard.press('F1')
    await page.locator('.quick-input-box input').fill(typed)
    await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: label }).waitFor()
    await keyboard.press('Enter')
  }
  const editor = page.locator('.editor-instance')
  return {
    page,
    editor,
    command: (title) => pick(`>${title}`, title),
    goTo: (line, column) => pick(`:${line}:${column}`, `line ${line}`),
    async open(name) {
      await pick(name, name)
      await page.locator('.tab.active', { hasText: name }).waitFor()
      await editor.locator('.monaco-editor.focused').waitFor()
    },
    /** The lines that the active editor shows. */
    text: () =>
      editor.locator('.view-lines > .view-line').evaluateAll((lines) =>
        lines
          .sort((a, b) => a.offsetTop - b.offsetTop)
          .map(({ textContent }) => textContent.replaceAll('\u00a0', ' '))
          .join('\n'),
      ),
    /** This set-up watches no files, so the window is loaded anew. */
    async configure(settings) {
      home.write({ 'data/User/settings.json': { ...SETTINGS, ...settings } })
      await page.reload()
      await editor.getByText('Run scenario').waitFor()
    },
    async close() {
      await browser.close()
      process.kill(-server.pid)
    },
  }
}
