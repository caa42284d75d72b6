// File shapes that trip other Gherkin tools.
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { scenario } from '../../support/gherkin.js'
import { NODE, Project } from '../../support/project.js'

const french = (step) =>
  `# language: fr\nFonctionnalité: Café €\n  Scénario: S\n    Soit \t  ${step}\n      | a \\| b | x_\\S+\\.csv |\n    Alors Thé-do\n`
const [FAULTY, FIXED] = [french('Crème-is-me'), french('Crème-me-is')]

const crlf = (text) => text.replaceAll('\n', '\r\n')
const SHAPES = [
  ['clean', (text) => Buffer.from(text)],
  ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['CRLF', (text) => Buffer.from(crlf(text))],
  ['mixed line ends', (text) => Buffer.from(text.replace('\n', '\r\n'))],
  ['no final newline', (text) => Buffer.from(text.trimEnd())],
  ['lone CR', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r')}`), /CR alone/],
  ['Windows-1252', (text) => iconv.encode(crlf(text), 'win1252'), /Windows-1252/],
  ...['UTF-16LE', 'UTF-16BE'].flatMap((name) => [
    [name, (text) => iconv.encode(`\uFEFF${crlf(text)}`, name), new RegExp(name)],
    [`${name} without a mark`, (text) => iconv.encode(text, name), new RegExp(name)],
  ]),
]

test.each(SHAPES.map(([name, save, notice]) => ({ name, save, notice })))(
  '$name: the same findings, and a fix changes nothing else',
  async ({ save, notice }) => {
    const project = new Project({ 'features/a.feature': save(FAULTY) })
    const file = project.path('features/a.feature')
    chmodSync(file, 0o640)
    expect(await project.findings()).toEqual([
      'features/a.feature:4:21 chain-order',
      'features/a.feature:6:14 keyword-role',
    ])
    const { stderr } = await project.sumerish('lint', '--fix')
    expect(stderr).toMatch(
      notice
        ? new RegExp(`^features/a.feature .*${notice.source}.* Cucumber itself won't read it.*\n$`)
        : /^$/,
    )
    expect(readFileSync(file)).toEqual(save(FIXED))
    expect(statSync(file).mode & 0o777).toBe(0o640)
  },
)

test('a byte-order mark shifts no column of line 1', async () => {
  const project = new Project({ 'a.sum': '\uFEFFA-is-me', 'b.feature': '\uFEFF  oops' })
  expect(await project.findings('a.sum', 'b.feature')).toEqual([
    'a.sum:1:5 chain-order',
    'b.feature:1:3 gherkin-syntax',
  ])
})

test('a fix that would lose bytes is refused', async () => {
  const bytes = Buffer.concat([
    Buffer.from('# '),
    Buffer.from([0x81, 0x8d]),
    Buffer.from(`\n${scenario('Then A-is-me')}`),
  ])
  const project = new Project({ 'features/a.feature': bytes })
  expect(await project.sumerish('lint', '--fix')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('would lose characters'),
  })
  expect(readFileSync(project.path('features/a.feature'))).toEqual(bytes)
})

test('--language reads a file without a header', async () => {
  const project = new Project({ 'features/a.feature': FIXED.replace('# language: fr', '') })
  expect(await project.findings('--language', 'fr')).toEqual([
    'features/a.feature:6:14 keyword-role',
  ])
})

test('odd paths work, each file once', async () => {
  const text = scenario('Then A-do')
  const project = new Project({
    'features/é [1] (x)/a b.feature': text,
    'features/X.FEATURE': text,
    'features/a.feature/in.feature': text,
  })
  symlinkSync('..', project.path('features/a.feature/up'))
  symlinkSync('self.feature', project.path('features/self.feature'))
  symlinkSync('X.FEATURE', project.path('features/alias.feature'))
  const files = async (...paths) =>
    (await project.findings(...paths)).map((finding) => finding.replace(/:.*/, ''))
  const all = [
    'features/X.FEATURE',
    'features/a.feature/in.feature',
    'features/é [1] (x)/a b.feature',
  ]
  expect(await files()).toEqual(all)
  expect(await files('features/**', 'features/alias.feature')).toEqual(all)
  expect(await files('features/é [1] (x)')).toEqual([all[2]])
  expect(await files('features/*.feature')).toContain(all[0])
})

test('a broken link fails aloud, and the other files are still linted', async () => {
  const project = new Project({ 'features/b.feature': scenario('Then A-do') })
  symlinkSync('gone', project.path('features/a.feature'))
  const { code, stdout, stderr } = await project.sumerish('lint')
  expect([code, stdout, stderr]).toEqual([
    2,
    expect.stringContaining('keyword-role'),
    expect.stringContaining("Can't read"),
  ])
})

test('large files work, and those over a limit are refused alone', async () => {
  const rows = Array.from({ length: 105 }, (_, index) => `| ${index === 104 ? '$' : ''}${index} |`)
  const project = new Project({
    'features/a.feature': scenario(`Then Note-"${'x'.repeat(9000)}"-is-me`),
    'features/b.feature': scenario(...Array(12_000).fill('Then Cart-me-is'), 'And A-do'),
    'features/c.feature': scenario('Then Price-<n>-is', 'Examples:', '| n |', ...rows),
    'features/d.feature': `# ${'x'.repeat(8 * 1024 * 1024)}`,
    'features/e.feature': scenario(`Then Note-"${'x'.repeat(65_536)}"-is`, 'And A-do'),
    'features/f.feature': Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0xff]),
  })
  expect((await project.findings()).map((finding) => finding.replace('features/', ''))).toEqual([
    'a.feature:3:9020 chain-order',
    'b.feature:12003:10 keyword-role',
    'c.feature:110:7 chain-syntax',
    'd.feature:1:1 size-limit',
    'e.feature:3:10 size-limit',
    'e.feature:4:10 keyword-role',
    'f.feature:1:1 gherkin-syntax',
  ])
  const { stdout } = await project.sumerish('lint')
  expect(stdout).toMatch(/limit of 8 MiB[^]*limit of 65,536 characters[^]*a binary file/)
  expect(stdout.length).toBeLessThan(4000)
})

const shell = (project, script) =>
  project.exec('bash', [
    '-c',
    `sumerish() { "$0" node_modules/.bin/sumerish "$@"; }; ${script}`,
    NODE,
  ])

describe('3,000 files', () => {
  const many = () =>
    new Project(
      Object.fromEntries(
        Array.from({ length: 3000 }, (_, n) => [`features/${n}.feature`, scenario('Then A-do')]),
      ),
    )

  test('all of the JSON arrives through a slow pipe, with 256 file handles', async () => {
    const { stdout } = await shell(
      many(),
      'ulimit -n 256; sumerish lint --format json | (sleep 1; cat)',
    )
    expect(JSON.parse(stdout)).toHaveLength(3000)
  })

  test('a closed pipe is a quiet exit, with the verdict', async () => {
    const { stdout, stderr } = await shell(
      many(),
      'sumerish lint | head -1; echo "${PIPESTATUS[0]}"',
    )
    expect([stdout, stderr]).toEqual([expect.stringMatching(/^features\/0\.feature.*\n1\n$/), ''])
  })
})

describe('a write', () => {
  const OLD = scenario(...Array(200).fill('Then A-is-me'))
  const BASELINE = '{ "version": 1, "files": {} }'
  const WRITES = [
    ['lint --fix', 'features/a.feature', OLD],
    ['lint --output out.txt', 'out.txt', 'old'],
    ['lint --update-baseline', 'sumerish-baseline.json', BASELINE],
    ['stubs --out steps.ts', 'steps.ts', '// old'],
  ]
  const project = (file, text) =>
    new Project({
      'features/a.feature': OLD,
      'features/b.feature': scenario(
        ...Array.from({ length: 99 }, (_, n) => `Then B${n}-is\nAnd step ${n}`),
      ),
      [file]: text,
    })

  test.each(WRITES)(
    'by %s leaves the old file whole when there is no room',
    async (command, file, text) => {
      const full = project(file, text)
      const { code, stderr } = await shell(full, `ulimit -f 1; sumerish ${command}`)
      expect([code, stderr]).toEqual([2, expect.stringContaining("Can't write")])
      expect(full.read(file)).toBe(text)
      expect(
        [...readdirSync(full.dir), ...readdirSync(full.path('features'))].filter((name) =>
          name.endsWith('.tmp'),
        ),
      ).toEqual([])
    },
  )

  test.each(WRITES)(
    'by %s leaves the old file whole when it is killed halfway',
    async (command, file, text) => {
      const killed = project(file, text)
      killed.write({
        'kill.cjs': `const fs = require('node:fs'), write = fs.writeFileSync
fs.writeFileSync = (to, data) => { write(to, data.slice(0, 9)); process.kill(process.pid, 'SIGKILL') }`,
      })
      const { code } = await killed.run('sumerish', command.split(' '), {
        env: { NODE_OPTIONS: '--require ./kill.cjs' },
      })
      expect([code, killed.read(file)]).toEqual([null, text])
    },
  )

  test('keeps a link a link, even one whose target is new', async () => {
    const linked = new Project({ 'real/a.feature': scenario('Then A-is-me') })
    mkdirSync(linked.path('features'))
    symlinkSync('../real/a.feature', linked.path('features/a.feature'))
    symlinkSync('real/report.json', linked.path('report.json'))
    await linked.sumerish('lint', '--fix', '--output', 'report.json')
    expect(
      ['features/a.feature', 'report.json'].map((name) =>
        lstatSync(linked.path(name)).isSymbolicLink(),
      ),
    ).toEqual([true, true])
    expect(linked.read('real/a.feature')).toBe(scenario('Then A-me-is'))
    expect(JSON.parse(linked.read('real/report.json'))).toHaveLength(1)
  })
})
