// English suites whose definitions record their calls, so that two runs can be compared.
import {
  CucumberExpression,
  ParameterTypeRegistry,
  RegularExpression,
} from '@cucumber/cucumber-expressions'
import { expect } from 'vitest'
import { parseFeature } from '../../src/index.js'
import { warmCucumber } from './cucumber.js'

export const RECORD = `const record = (world, name, values) =>
  world.log(JSON.stringify([name, ...values.map((one) => [typeof one, one?.raw?.() ?? String(one)])]))`

/** A definition for each `{ definer, pattern }`, with the parameters that its steps need. Every third takes a callback. */
export function recordingDefinitions(definitions, features, { forPlaywright = false } = {}) {
  const registry = new ParameterTypeRegistry()
  const steps = features.flatMap((text) => parseFeature(text).steps)
  return definitions.map(({ definer, pattern }, index) => {
    const isText = typeof pattern === 'string'
    const expression = new (isText ? CucumberExpression : RegularExpression)(pattern, registry)
    const own = steps.filter(({ text }) => expression.match(text))
    const count = own[0] ? expression.match(own[0].text).length + own[0].arguments.length : 0
    const names = Array.from({ length: count }, (_, at) => `value${at}`)
    const source = isText ? JSON.stringify(pattern) : pattern
    if (forPlaywright)
      return `${definer}(${source}, ({ ${index % 2 ? 'log' : 'log, $tags'} }, ${names}) => { record({ log }, ${index}, [${names}]) })`
    const [parameters, end] = index % 3 === 2 ? [[...names, 'done'], '; done()'] : [names, '']
    return `${definer}(${source}, function (${parameters.join(', ')}) { record(this, ${index}, [${names}])${end} })`
  })
}

/** What a real run of cucumber-js does: each step's status, and each call with its arguments. */
export async function callsIn(project, ...args) {
  const { all, output } = await warmCucumber(project, ...args)
  const calls = all('attachment').map(({ body }) => body)
  expect(calls.length, output).toBeGreaterThan(0)
  return {
    calls,
    statuses: all('testStepFinished').map(({ testStepResult }) => testStepResult.status),
  }
}
