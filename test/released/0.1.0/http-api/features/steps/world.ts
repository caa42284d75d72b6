import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { After, Before, defineParameterType } from '@cucumber/cucumber'
import type { World } from 'sumerish-gherkin/cucumber'
import { parseMonth, type Month } from '../../src/month.js'
import { createApi } from '../../src/server.js'

declare module 'sumerish-gherkin/cucumber' {
  interface World {
    server: Server
    /** Calls the API. Any status but success or 404 throws, and so fails the step. */
    requestWill(method: string, path: `/${string}/${Month}`, body?: string): Promise<Response>
  }
  interface ParameterTypes {
    month: Month
  }
}

// Text becomes a Month here, at the edge, so no definition ever holds a wrong one.
defineParameterType({
  name: 'month',
  regexp: /"(\d{4}-\d\d)"/,
  transformer(text: string): Month {
    const month = parseMonth(text)
    if (!month) throw new Error(`${text} is not a month`)
    return month
  },
})

// Each scenario has its own server on a free port, so scenarios can run in parallel.
Before(async function (this: World) {
  this.server = createApi().listen(0, '127.0.0.1')
  await once(this.server, 'listening')
  const { port } = this.server.address() as AddressInfo
  this.requestWill = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body })
    if (response.ok || response.status === 404) return response
    throw new Error(`${method} ${path} gave ${response.status}`)
  }
})

After(async function (this: World) {
  this.server.close().closeAllConnections()
  await once(this.server, 'close')
})
