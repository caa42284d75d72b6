// The audit of a suite with weak checks beside sound ones. It also runs on other versions of cucumber-js.
import { expect, test } from 'vitest'
import { audit, PLANTED, PLANTED_SUMMARY, plantedProject } from '../support/planted-suite.js'

test('the planted suite has its weak checks found, in words that say what was done and seen', async () => {
  const project = plantedProject('cucumber')
  const { code, findings, messages, stderr } = await audit(project)
  expect([code, findings]).toEqual([1, PLANTED])
  expect(stderr).toContain('Running your suite twice with cucumber-js')
  expect(stderr).toContain(PLANTED_SUMMARY)
  const said = messages.map(({ message }) => message).join('\n')
  for (const words of [
    `This scenario also passes without 'Item-"tea"-add-do'.`,
    'That is so for the Examples row on line',
    "'Banner-show-no-is' held right after 'Order-send-do', but not",
    "Nothing made 'Cart-me Valid-is' fail.",
    "'Warning-show-is' never held.",
    `'Cart-me Item-"zzjam"-last-is' passes as well as 'Cart-me Item-"jam"-last-is'`,
    'Changing the {string} in place 1 never changed the answer',
    "Changing the column 'price' never changed the answer",
    "'Lamp-blue-bright-is' passes as well as 'Lamp-red-bright-is'",
  ])
    expect(said).toContain(words)
})

test('it gives the same findings in parallel', async () => {
  const { findings, stderr } = await audit(plantedProject('cucumber'), '--', '--parallel', '2')
  expect(findings).toEqual(PLANTED)
  expect(stderr).toContain(PLANTED_SUMMARY)
})

// cucumber-js 10 has no shards.
test.skipIf(process.env.SUMERISH_INSTALL === 'ten')(
  'it gives the same findings from two shards, and says when a shard is missing',
  async () => {
    const project = plantedProject('cucumber')
    for (const shard of [1, 2]) {
      const args = ['--record', `${shard}.json`, '--', '--shard', `${shard}/2`]
      expect(await project.sumerish('audit', ...args)).toMatchObject({ code: 0, stdout: '' })
    }
    // Judging runs nothing.
    project.write({ 'cucumber.cjs': 'throw new Error("loaded")' })
    const both = await audit(project, '--from', '1.json', '2.json')
    expect([both.code, both.findings]).toEqual([1, PLANTED])
    expect(both.stderr).toContain(PLANTED_SUMMARY)
    expect(both.stderr).not.toContain('A part proves less')
    expect((await audit(project, '--from', '1.json')).stderr).toContain(
      "The runner ran 5 of the suite's 10 scenarios. A part proves less than the whole",
    )
  },
)
