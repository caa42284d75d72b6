import { chmodSync, readFileSync } from 'node:fs'
import { beforeEach, expect, test } from 'vitest'
import { Project, ROOT } from '../../support/project.js'

let project
const git = (...args) => project.succeed('git', ...args)
const stage = (...names) => (
  project.write(Object.fromEntries(names.map((name) => [name, `${name} is here\n`]))),
  git('--literal-pathspecs', 'add', '--', ...names)
)

beforeEach(async () => {
  project = new Project()
  await git('init', '-q', '-b', 'main')
  const settings = {
    'user.name': 'test',
    'user.email': 'test@example.com',
    'commit.gpgsign': 'false',
    'core.hooksPath': '.git/hooks',
  }
  for (const setting of Object.entries(settings)) await git('config', ...setting)
})

test.each([
  [['src/cart/a.ts', 'src/cart/deep/b.ts'], '[cart]: '],
  [['src/cart/a.ts', 'docs/b.md', 'README.md'], '[README/docs/cart]: '],
  [['a/1', 'b/1', 'c/1', 'd/1'], '[project]: '],
  [['[id]: é/a'], '[id é]: '],
  [['30s/a'], '[project]: '],
  [[], ''],
])('the header for %j is %j', async (names, header) => {
  if (names.length > 0) await stage(...names)
  expect((await project.sumerish('commit')).stdout.split('\n')[0]).toBe(header)
})

test('odd file names stay comments, from any folder and with any comment mark', async () => {
  await stage('x/new\nline', 'x/-rf $(a) "b"', 'x/é🙈\x1b')
  await git('config', 'core.commentChar', ';')
  const { stdout } = await project.run('sumerish', ['commit'], { cwd: 'x' })
  expect(stdout).toContain(
    ';   added   x/-rf $(a) "b"\n;   added   x/new\\u000aline\n;   added   x/é🙈\\u001b\n',
  )
  expect(stdout).toContain(';   4  -ed past, -will future, -is state\n')
  expect(
    (await project.exec('git', ['stripspace', '--strip-comments'], { input: stdout })).stdout,
  ).toBe('[x]:\n')
})

test.each([
  ['[cart]: Total-round-ed.\r\n\r\nCrash-no-will. Test-add-en-ed', 0],
  [
    '\n# this is a comment\nA-is\n\nSigned-off-by: A <a@example.com>\nNote: it is\n  continued\nFixes #1\n# is\n',
    0,
  ],
  ['A-is\n# ------------------------ >8 ------------------------\ndiff --git a b\n\0+A-is-me', 0],
  ...[
    "Merge branch 'a' into b",
    'Merge pull request #1 from a/b',
    'Revert "it is"\n\nThis reverts a.',
    'fixup! it is',
    'squash! it is',
  ].map((text) => [text, 0]),
  ['A-is\n\nB-is-me\n\nSigned-off-by: A', 1],
  ['Fix: it is broken', 1],
  ['Merge the carts into one', 1],
  ['[cart]: \n\n# nothing else', 1],
])('--check on %j exits %i', async (text, code) => {
  project.write({ message: text })
  expect(await project.sumerish('commit', '--check', 'message')).toMatchObject({ code, stderr: '' })
})

test('the hooks in the docs work in real commits', async () => {
  const hooks = [
    ...readFileSync(`${ROOT}docs/commit-messages.md`, 'utf8').matchAll(
      /`(\.git\/hooks\/[\w-]+)`[^]*?```sh\n([^]*?)```/g,
    ),
  ]
  for (const [, path, script] of hooks) {
    project.write({ [path]: script })
    chmodSync(project.path(path), 0o755)
  }
  const commit = (editor, ...args) =>
    project.exec('git', ['commit', '-q', ...args], { env: { GIT_EDITOR: editor } })
  await stage('src/cart/é a.ts')
  expect(await commit('true')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Nothing follows the header'),
  })
  expect(await commit('true', '-m', 'Cart-is-me')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/COMMIT_EDITMSG:1:8.*chain-order/),
  })
  expect((await commit("sed -i '1s/$/Total-round-ed./'", '--verbose', '--signoff')).code).toBe(0)
  expect((await git('log', '--format=%B')).stdout.trim()).toBe(
    '[cart]: Total-round-ed.\n\nSigned-off-by: test <test@example.com>',
  )
  await git('checkout', '-qb', 'side')
  await git('commit', '-q', '--allow-empty', '-m', 'Side-is')
  await git('checkout', '-q', 'main')
  await git('merge', '--no-ff', 'side', '-m', 'Merge side into main')
  await git('reset', '-q', '--hard', 'HEAD~')
  await git('revert', '--no-commit', 'HEAD')
  expect((await commit('true')).code).toBe(0)
})

test('says so outside a repository, and for a missing file', async () => {
  expect(await new Project().sumerish('commit')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not in a git repository'),
  })
  expect(await project.sumerish('commit', '--check', 'nope')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('does not exist'),
  })
})

test.each([
  ['Squashed commit of the following:\n\ncommit 5c1e\nAuthor: test <test@example.com>', '#', 0],
  ['Total-round-ed.\n\nCloses #12\n\nSigned-off-by: test <test@example.com>', '#', 0],
  ['Total-round-ed.\n\n[by hand, in/out]\nSigned-off-by: test <test@example.com>', '#', 0],
  ['Total-is-me.\n\nCloses #12\n\nSigned-off-by: test <test@example.com>', '#', 1],
  ['Total-round-ed.\n\n#12\n\n; Please enter the commit message (as usual).\n;', ';', 1],
  [
    'Total-round-ed.\n\nCloses: a\n#12\nSigned-off-by: test\n; Please enter the commit message (as usual).',
    'auto',
    0,
  ],
  ['Total-is-me.\n# Please enter the commit message (as usual).', 'auto', 1],
])('%j with the comment mark %s exits with %s', async (message, mark, code) => {
  await git('config', 'core.commentChar', mark)
  project.write({ message })
  expect((await project.sumerish('commit', '--check', 'message')).code).toBe(code)
})
