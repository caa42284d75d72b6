import { expect } from '@playwright/test'
import { verdict } from 'sumerish-gherkin/playwright-bdd'
import { Given, Then, When } from './fixtures.js'

Given('List-open-is', ({ todoPage }) => todoPage.open())
Then('List-open-is', ({ todoPage }) => verdict(expect(todoPage.heading)).toBeVisible())

When('Todo-{string}-add-do', ({ todoPage }, title) => todoPage.add(title))
When('Todo-{string}-finish-do', ({ todoPage }, title) => todoPage.finish(title))

Given('Todo-{string}-show-is', ({ todoPage }, title) => todoPage.add(title))

// One line serves -is, -no-is, -will and -no-will, and makes the Given above wait for its to-do.
Then('Todo-{string}-show-is', ({ todoPage }, title) =>
  verdict(expect(todoPage.todo(title))).toBeVisible(),
)

Then('Todo-en-{int}-is', ({ todoPage }, count) =>
  verdict(expect(todoPage.todos)).toHaveCount(count),
)

Then('Warning-show-is', async ({ todoPage }) => {
  // A guard: on the wrong page there would be no warning either.
  await expect(todoPage.heading).toBeVisible()
  return verdict(expect(todoPage.warning)).toBeVisible()
})
