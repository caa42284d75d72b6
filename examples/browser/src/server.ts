import { readFileSync } from 'node:fs'
import { createServer, type Server } from 'node:http'
import { text } from 'node:stream/consumers'
import { setTimeout as delay } from 'node:timers/promises'

const PAGE = readFileSync(new URL('page.html', import.meta.url))
const SAVE_MS = 300

/** A to-do list that is slow to save, as real ones are. */
export function createApp(): Server {
  const todos: string[] = []

  return createServer(async (request, response) => {
    if (request.url !== '/todos') {
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(PAGE)
      return
    }
    if (request.method !== 'GET') {
      const title = await text(request)
      await delay(SAVE_MS)
      const index = todos.indexOf(title)
      if (request.method === 'POST' && index !== -1) {
        response.writeHead(409).end(`"${title}" is on the list already.`)
        return
      }
      if (request.method === 'POST') todos.push(title)
      else if (index !== -1) todos.splice(index, 1)
    }
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(todos))
  })
}
