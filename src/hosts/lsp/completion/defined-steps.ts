// The steps that a suite's definitions serve under a role.
import { allowsRole, type Role } from '../../../parser/step/head.js'
import { parseHeader } from '../../../parser/step/header.js'
import { parseTemplate } from '../../../parser/step/parse-step.js'
import { resolve } from '../../../steps/binding/resolve.js'
import type { SuiteDefinitions } from '../../../steps/binding/suite-definitions.js'
import type { Family } from '../../../steps/definitions/family.js'
import type {
  NativeDefinition,
  SourceDefinition,
  SumerishDefinition,
} from '../../../steps/definitions/source-definition.js'
import { compilePattern, printPattern } from '../../../steps/patterns/pattern.js'
import {
  printTemplate,
  templateOfEnglish,
  templateOfPattern,
  type Template,
} from './step-template.js'

export interface DefinedStep {
  readonly header: string
  readonly label: string
  readonly template: Template
  /** Only a step that waits can follow a window. */
  readonly waits: boolean
  /** Only a check can follow `for`. */
  readonly acts: boolean
  readonly definition: SourceDefinition
}

const offersBySuite = new WeakMap<SuiteDefinitions, Map<Role | undefined, DefinedStep[]>>()

/** Sumerish steps come with their derived forms. Cucumber runs an English one under any keyword. */
export function definedStepsFor(
  suite: SuiteDefinitions,
  role: Role | undefined,
): readonly DefinedStep[] {
  const byRole = offersBySuite.get(suite) ?? new Map<Role | undefined, DefinedStep[]>()
  const offers = byRole.get(role) ?? [
    ...suite.families().flatMap((family) => offersOfFamily(family, role)),
    ...suite.loadable.flatMap((definition) =>
      'pattern' in definition ? [] : englishOffer(definition),
    ),
  ]
  offersBySuite.set(suite, byRole.set(role, offers))
  return offers
}

function englishOffer(definition: NativeDefinition): DefinedStep {
  const { source } = definition
  const template = templateOfEnglish(source)
  const label = typeof source === 'string' ? source : printTemplate(template)
  return { header: '', label, template, waits: false, acts: false, definition }
}

/** Each step that the family serves under the role. A check also serves its `-no` and `-will` forms. */
function offersOfFamily(family: Family<SumerishDefinition>, role: Role | undefined): DefinedStep[] {
  const offers = new Map<string, DefinedStep>()
  for (const { side, pattern: defined, parameterNames = [] } of family.members) {
    const { form } = defined
    const derived = [form.tense, 'will'].flatMap((tense) =>
      [form.negated, true].map((negated) => ({ negated, tense })),
    )
    const scope = parseHeader(defined.text)?.scope
    const header = scope === undefined ? '' : `[${scope}]: `
    // A function takes a table if its parameter after the pattern's values is named like one.
    const takesTable = /table/i.test(parameterNames[defined.parameters.length] ?? '')
    const given = takesTable ? (['table'] as const) : []
    for (const variant of side === 'check' ? derived : [form]) {
      const pattern = printPattern(family.shape, variant)
      const text = header + pattern
      const { head, form: wanted } = compilePattern(text)
      // The resolver decides, so nothing is offered that would not run.
      const plan = allowsRole(head, role)
        ? resolve(family, {
            text,
            role,
            arguments: given,
            step: parseTemplate(text, '{}'),
            head,
            form: wanted,
          })
        : undefined
      const definition = plan?.doer ?? plan?.check
      if (definition)
        offers.set(text, {
          header,
          label: pattern,
          template: templateOfPattern(pattern),
          definition,
          acts: plan?.doer !== undefined,
          waits: head.chain.suffixes.includes('will'),
        })
    }
  }
  return [...offers.values()]
}
