// The examples of today and of each release, on the packed package and each supported host.
import { describe, expect, test } from 'vitest'
import { modulesOf, Project, releasesWith } from '../support/project.js'

async function expectToPass(folder, install) {
  const project = new Project({}, { modules: modulesOf(install) }).copy(folder)
  // npm puts an installation's own Node on the PATH of its scripts.
  expect((await project.succeed('npm', 'test')).stdout).toMatch(/scenarios \(\d+ passed\)/)
  expect(await project.run('cucumber-js', ['--parallel', '2'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/scenarios \(\d+ passed\)/),
  })
}

describe.each(['shop', 'http-api'])('%s', (example) => {
  test.each([example, 'oldest', 'newest'])('passes in the installation %s', (install) =>
    expectToPass(`examples/${example}`, install),
  )

  test('passes its audit', async () => {
    const project = new Project({}, { modules: modulesOf(example) }).copy(`examples/${example}`)
    expect(await project.sumerish('audit', '--max-warnings', '0')).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/^(\d+) of \1 checks were shown to fail/m),
    })
  })

  test.each(releasesWith(example))('passes as it was released in %s', (release) =>
    expectToPass(`test/released/${release}/${example}`, example),
  )
})

test.each([
  ['oldest', /^20\.19\./, /^12\.5\./],
  ['newest', /^22\./, /^13\./],
])('the installation %s has the hosts that it stands for', async (install, node, runner) => {
  const project = new Project(
    { 'package.json': { scripts: { version: 'node -p process.versions.node' } } },
    { modules: modulesOf(install) },
  )
  expect((await project.succeed('npm', 'run', '--silent', 'version')).stdout).toMatch(node)
  expect((await project.run('cucumber-js', ['--version'])).stdout).toMatch(runner)
})
