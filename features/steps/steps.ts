import { After, Before } from '@cucumber/cucumber'
import { equal, Given, Then, When } from 'sumerish-gherkin/cucumber'
import { Project, removeProjects } from '../../test/support/project.js'

declare module 'sumerish-gherkin/cucumber' {
  interface World {
    project: Project
    run: { code: number; stdout: string; stderr: string }
  }
}

const FEATURE = 'features/a.feature'
const HEADING = 'Feature: F\nScenario: S\n'
const IMPORTS = "import { Given, When, Then, equal } from 'sumerish-gherkin/cucumber'\n"

Before(function () {
  this.project = new Project()
})

After(removeProjects)

Given('File-{string}-is', function (name, text: string) {
  this.project.write({ [name]: `${text}\n` })
})

Then('File-{string}-is', function (name, text: string) {
  return equal(this.project.read(name), `${text}\n`)
})

Given('Scenario-is', function (steps: string) {
  this.project.write({ [FEATURE]: HEADING + steps })
})

Then('Scenario-is', function (steps: string) {
  return equal(this.project.read(FEATURE), HEADING + steps)
})

Given('Definition-en-is', function (code: string) {
  this.project.write({ 'features/steps.mjs': IMPORTS + code })
})

When('Command-{string}-run-do', { timeout: 60_000 }, async function (command) {
  const [name, ...args] = command.split(' ')
  this.run = await this.project.run(name, args)
})

Then('Exit-code-{int}-is', function (code) {
  return equal(this.run.code, code)
})

Then('Output-empty-is', function () {
  return equal(this.run.stdout + this.run.stderr, '')
})

Then('Output-in Text-{string}-is', function (text) {
  return (this.run.stdout + this.run.stderr).includes(text)
})
