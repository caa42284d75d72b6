import { expect } from '@playwright/test'
import { createBdd } from 'playwright-bdd'
import { test } from './fixtures.js'

const { Then } = createBdd(test)

Then('the form is ready for the next entry', async ({ todoPage }) => {
  await expect(todoPage.title).toBeEmpty()
})
