import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { defineConfig } from '@playwright/test'
import { defineBddConfig } from 'playwright-bdd'

/** The Chromium on the PATH. Without one, Playwright uses its own: `npx playwright install chromium`. */
const chromium = process.env.PATH?.split(delimiter)
  .map((folder) => join(folder, 'chromium'))
  .find(existsSync)

export default defineConfig({
  testDir: defineBddConfig({ featuresRoot: 'features' }),
  fullyParallel: true,
  // A -no-will step lasts at least as long as its matcher retries.
  expect: { timeout: 2000 },
  use: {
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: process.env.CHROMIUM ?? chromium, args: ['--disable-quic'] },
  },
})
