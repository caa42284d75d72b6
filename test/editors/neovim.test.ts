import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { scenario } from '../support/gherkin.js'
import { Project, ROOT } from '../support/project.js'

const CHECK = `
vim.cmd('edit a.feature')
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
local position = { line = 2, character = 12 }
local answers = vim.lsp.buf_request_sync(0, 'textDocument/hover', { textDocument = { uri = vim.uri_from_bufnr(0) }, position = position }, 60000)
local _, answer = next(answers)
vim.fn.writefile({ vim.fn.json_encode({ diagnostics = vim.diagnostic.get(0), hover = answer.result.contents.value }) }, 'seen.json')
`

test('Neovim, set up as the docs say, receives a diagnostic and a hover', async () => {
  const [, init] = /```lua\n([^]*?)```/.exec(readFileSync(`${ROOT}docs/editors.md`, 'utf8'))
  const feature = scenario('Given Login-me-is', 'And Note-"🙈" Login-is-me').replaceAll(
    '\n',
    '\r\n',
  )
  const project = new Project({ 'init.lua': init, 'check.lua': CHECK, 'a.feature': feature })
  const env = Object.fromEntries(
    ['CACHE', 'DATA', 'STATE', 'CONFIG'].map((name) => [`XDG_${name}_HOME`, project.path('home')]),
  )
  await project.exec(
    'nvim',
    ['--headless', '-n', '-u', 'init.lua', '-c', 'luafile check.lua', '-c', 'qa!'],
    { env },
  )
  const { diagnostics, hover } = JSON.parse(project.read('seen.json'))
  // Neovim counts bytes.
  expect(diagnostics).toMatchObject([
    { code: 'chain-order', lnum: 3, col: Buffer.byteLength('    And Note-"🙈" Login-is') },
  ])
  expect(hover).toContain('I am logged in.')
})
