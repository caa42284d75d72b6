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
import { compilePattern, printPattern, type Form } from '../../../steps/patterns/pattern.js'
import {
  printTemplate,
  templateOfEnglish,
  templateOfPattern,
  type Template,
} from './step-template.js'

export interface DefinedStep {
  /** The header of its scope, such as `[Admin]: `. Empty without a scope. */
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

/**
 * The steps that can be written under a role, worked out once for each suite and role. Every
 * English step is among them, since Cucumber runs those under any keyword.
 */
export function definedStepsFor(
  suite: SuiteDefinitions,
  role: Role | undefined,
): readonly DefinedStep[] {
  const byRole = offersBySuite.get(suite) ?? new Map<Role | undefined, DefinedStep[]>()
  offersBySuite.set(suite, byRole)
  const known = byRole.get(role)
  if (known) return known

  const offers = suite.families().flatMap((family) => offersOfFamily(family, role))
  for (const definition of suite.loadable) {
    const isSumerish = 'pattern' in definition
    if (!isSumerish) offers.push(englishOffer(definition))
  }
  byRole.set(role, offers)
  return offers
}

/**
 * The step to offer for a native definition. A regular expression is labelled with a sample of what
 * it matches.
 */
function englishOffer(definition: NativeDefinition): DefinedStep {
  const { source } = definition
  const template = templateOfEnglish(source)
  const label = typeof source === 'string' ? source : printTemplate(template)
  return { header: '', label, template, waits: false, acts: false, definition }
}

/** Each step that a family serves under a role, once. */
function offersOfFamily(family: Family<SumerishDefinition>, role: Role | undefined): DefinedStep[] {
  const offerByText = new Map<string, DefinedStep>()
  for (const member of family.members) {
    const scope = parseHeader(member.pattern.text)?.scope
    const header = scope === undefined ? '' : `[${scope}]: `
    const stepArguments = takesTable(member) ? (['table'] as const) : []
    for (const variant of formsServedBy(member)) {
      const label = printPattern(family.shape, variant)
      const text = header + label
      const { head, form } = compilePattern(text)
      if (!allowsRole(head, role)) continue
      // The resolver decides, so nothing is offered that would not run.
      const step = parseTemplate(text, '{}')
      const plan = resolve(family, { text, role, arguments: stepArguments, step, head, form })
      const definition = plan?.doer ?? plan?.check
      if (!definition) continue
      offerByText.set(text, {
        header,
        label,
        template: templateOfPattern(label),
        definition,
        acts: plan?.doer !== undefined,
        waits: head.chain.suffixes.includes('will'),
      })
    }
  }
  return [...offerByText.values()]
}

/**
 * The forms of step that a definition may serve: its own, and for a check also those with `-no` and
 * `-will`.
 */
function formsServedBy({
  side,
  pattern: { form },
}: SumerishDefinition): Pick<Form, 'negated' | 'tense'>[] {
  if (side !== 'check') return [form]
  const { negated, tense } = form
  return [
    { negated, tense },
    { negated: true, tense },
    { negated, tense: 'will' },
    { negated: true, tense: 'will' },
  ]
}

/**
 * Whether a definition seems to take a table: its parameter after the pattern's values has "table"
 * in its name.
 */
function takesTable({ pattern, parameterNames = [] }: SumerishDefinition): boolean {
  const nameAfterValues = parameterNames[pattern.parameters.length] ?? ''
  return /table/i.test(nameAfterValues)
}
