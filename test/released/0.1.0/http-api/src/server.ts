import { createServer, type IncomingMessage, type Server } from 'node:http'
import { text } from 'node:stream/consumers'
import { Ledger } from './ledger.js'
import { parseMonth } from './month.js'

export function createApi(): Server {
  const ledger = new Ledger()
  const server = createServer((request, response) => {
    respond(ledger, request).then(
      ([status, body]) =>
        response
          .writeHead(status, { 'content-type': 'application/json' })
          .end(JSON.stringify(body ?? {})),
      () => response.writeHead(500).end(),
    )
  })
  return server.on('close', () => ledger.close())
}

async function respond(ledger: Ledger, request: IncomingMessage): Promise<[number, object?]> {
  const [, resource, name = ''] = request.url?.split('/') ?? []
  const month = parseMonth(name)
  if (!month) return [400, { error: 'Name a month, such as 2026-03' }]
  switch (`${request.method} ${resource}`) {
    case 'POST sales': {
      const amount = Number(await text(request))
      if (!(amount > 0)) return [400, { error: 'Send an amount above 0' }]
      ledger.record(month, amount)
      return [201]
    }
    case 'POST reports':
      ledger.order(month)
      return [202]
    case 'DELETE reports':
      ledger.cancel(month)
      return [200]
    case 'GET reports': {
      const report = ledger.reportQ(month)
      return report ? [200, report] : [404]
    }
    default:
      return [405]
  }
}
