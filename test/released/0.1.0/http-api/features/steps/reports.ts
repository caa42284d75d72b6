import type { DataTable } from '@cucumber/cucumber'
import { equal, Given, Then, When } from 'sumerish-gherkin/cucumber'
import type { Report } from '../../src/ledger.js'

Given('Month-{month}-in Sale-en-is', async function (month, table: DataTable) {
  for (const { amount } of table.hashes()) await this.requestWill('POST', `/sales/${month}`, amount)
})

When('Report-{month}-order-do', async function (month) {
  await this.requestWill('POST', `/reports/${month}`)
})

When('Report-{month}-cancel-do', async function (month) {
  await this.requestWill('DELETE', `/reports/${month}`)
})

// One check serves Ready-no-is, Ready-will and Ready-no-will.
Then('Report-{month} Ready-is', async function (month) {
  const response = await this.requestWill('GET', `/reports/${month}`)
  return response.ok
})

const reportQuery = When('Report-{month}-view-q', async function (month) {
  return (await (await this.requestWill('GET', `/reports/${month}`)).json()) as Report
})

Then('Report Total-{float}-is', function (total) {
  return equal(reportQuery.answer(this).total, total)
})
