// The files that are made from the source, by path. A test fails when one has drifted.
import { readFileSync } from 'node:fs'
import { toJsonSchema } from '@valibot/to-json-schema'
import { descriptionOf } from '../src/grammar/rule.ts'
import { AUDIT_RULES } from '../src/lint/rules/audit.ts'
import { BINDING_RULES, FILE_RULES, SCENARIO_RULES } from '../src/lint/rules/index.ts'
import { twinStep } from '../src/lint/rules/twin-step.ts'
import { STEP_RULES } from '../src/grammar/rules/index.ts'
import { phrasebookSchema } from '../src/migrate/phrasebook/phrasebook.ts'
import { KINDS } from '../src/parser/step/head.ts'
import { SUFFIXES } from '../src/parser/step/suffixes.ts'
import { configSchema } from '../src/workspace/project/config-schema.ts'

const json = (value) => `${JSON.stringify(value, undefined, 2)}\n`

function table(header, rows) {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')
}

/** A page with each `<!-- name -->` to `<!-- /name -->` stretch written anew. */
function fill(path, parts) {
  const page = readFileSync(new URL(`../${path}`, import.meta.url), 'utf8')
  return page.replace(
    /(<!-- (\w+) -->)[^]*?(<!-- \/\2 -->)/g,
    (_, open, name, close) => `${open}\n${parts[name]}\n${close}`,
  )
}

function ruleSection(rule) {
  const { name, severity, stops, fixes, example } = rule
  const sample =
    example && `\`\`\`gherkin\n# wrong\n${example.wrong}\n# right\n${example.right}\n\`\`\``
  const level = `*${rule.offByDefault ? 'off' : severity}${stops ? ', stops' : ''}.*`
  return [`### ${name}`, `${level} ${descriptionOf(rule)}`, fixes && `**Fix:** ${fixes}`, sample]
    .filter(Boolean)
    .join('\n\n')
}

export function generatedFiles() {
  const sections = (rules) => rules.map(ruleSection).join('\n\n')
  const roles = ['Given', 'When', 'Then']
  return {
    'config.schema.json': json({ title: 'sumerish.config.json', ...toJsonSchema(configSchema) }),
    'phrasebook.schema.json': json({
      title: 'sumerish-phrasebook.json',
      ...toJsonSchema(phrasebookSchema),
    }),
    'docs/rules.md': fill('docs/rules.md', {
      steps: sections(STEP_RULES),
      files: sections(FILE_RULES),
      bindings: sections(BINDING_RULES),
      scenarios: sections(SCENARIO_RULES),
      suite: sections([twinStep]),
      audit: sections(AUDIT_RULES),
    }),
    'docs/language.md': fill('docs/language.md', {
      suffixes: table(
        ['Slot', 'Suffix', 'Meaning', 'Colour'],
        Object.entries(SUFFIXES).map(([name, { slot, meaning, colour }]) => [
          slot,
          `\`-${name}\``,
          meaning,
          colour,
        ]),
      ),
      kinds: table(
        ['First that applies', 'Kind', ...roles],
        KINDS.map((row) => [
          `\`-${row.marker}\``,
          row.kind,
          ...roles.map((role) => (row.roles.includes(role) ? 'yes' : 'no')),
        ]),
      ),
    }),
  }
}
