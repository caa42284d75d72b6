import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { test as base } from 'playwright-bdd'
import { createBdd } from 'sumerish-gherkin/playwright-bdd'
import { createApp } from '../../src/server.js'
import { TodoPage } from './todo-page.js'

export const test = base.extend<{ todoPage: TodoPage }>({
  // Each scenario has a server of its own, on a free port of the loopback address.
  // eslint-disable-next-line no-empty-pattern -- Playwright demands the pattern
  baseURL: async ({}, use) => {
    const server = createApp().listen(0, '127.0.0.1')
    await once(server, 'listening')
    await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
    server.close()
  },
  todoPage: ({ page }, use) => use(new TodoPage(page)),
})

export const { Given, When, Then } = createBdd(test)
