import type { FeatureFile } from '../../../parser/gherkin/feature.js'
import { excerpt } from '../../../text/excerpt.js'
import type { ScenarioRule } from '../../rule.js'
import { atHeading, scenariosOf, textsInStep, type Scenario } from './sections.js'

export const duplicateName: ScenarioRule<'duplicate-name'> = {
  name: 'duplicate-name',
  severity: 'warning',
  offByDefault: true,
  summary: "A scenario's name that is missing, or is used twice in a feature.",
  details: 'Two Rules may each have a scenario of one name.',
  checkScenarios(feature) {
    const remedy = 'Name it after what sets it apart.'
    const scenarios = scenariosOf(feature)
    const nameless = scenarios.filter(({ node }) => node.name === '')
    const named = scenarios.filter(({ node }) => node.name !== '')
    return [
      ...nameless.map((scenario) =>
        atHeading(feature, scenario, { message: 'This scenario has no name.', remedy }),
      ),
      ...repeatsAmong(named, feature, ({ node }) => node.name).map(({ scenario, firstLine }) => {
        const message = `The scenario on line ${firstLine} is called ${excerpt(scenario.node.name)} too.`
        return atHeading(feature, scenario, { message, remedy })
      }),
    ]
  },
}

export const duplicateScenario: ScenarioRule<'duplicate-scenario'> = {
  name: 'duplicate-scenario',
  severity: 'warning',
  offByDefault: true,
  summary: 'A scenario with the same steps as another in its feature.',
  details: 'Scenarios differ if their tags, Examples or Rules do.',
  example: {
    wrong: 'Then Login-me-is\nScenario: Logged out\nThen Login-me-is',
    right: 'Then Login-me-is\nScenario: Logged out\nThen Login-me-no-is',
  },
  checkScenarios(feature) {
    const withSteps = scenariosOf(feature).filter(({ steps }) => steps.length > 0)
    return repeatsAmong(withSteps, feature, contentOf).map(({ scenario, firstLine }) =>
      atHeading(feature, scenario, {
        message: `This scenario has the same steps as that on line ${firstLine}.`,
        remedy: 'Give it the steps that its name promises, or remove it.',
      }),
    )
  },
}

function contentOf({ node, steps }: Scenario): string {
  const examples = node.examples.map(({ tags, tableHeader, tableBody }) => [
    tags.map(({ name }) => name),
    [tableHeader, ...tableBody].map((row) => row?.cells.map(({ value }) => value)),
  ])
  const tags = node.tags.map(({ name }) => name).sort()
  return JSON.stringify([tags, steps.map((step) => [step.role, textsInStep(step)]), examples])
}

/** Each scenario that has the key of an earlier one under the same Rule, with that one's line. */
function repeatsAmong(
  scenarios: readonly Scenario[],
  { document }: FeatureFile,
  keyOf: (scenario: Scenario) => string,
): { scenario: Scenario; firstLine: number }[] {
  const ruleLines =
    document?.feature?.children.flatMap(({ rule }) => rule?.location.line ?? []) ?? []
  const firstLines = new Map<string, number>()
  return scenarios.flatMap((scenario) => {
    const { line } = scenario.node.location
    const key = `${ruleLines.findLast((ruleLine) => ruleLine < line) ?? 0} ${keyOf(scenario)}`
    const firstLine = firstLines.get(key)
    if (firstLine !== undefined) return { scenario, firstLine }
    firstLines.set(key, line)
    return []
  })
}
