// The level of each rule, from the configuration and the defaults.
import type { Severity } from '../grammar/rule.js'
import type { RuleWithMax, ScenarioSettings } from './rule.js'
import { isRuleName, RULE_NAMES, RULES, SCENARIO_RULES, type RuleName } from './rules/index.js'
import { USUAL_MAXIMA } from './rules/scenario/lengths.js'
import { SCREEN_WORDS } from './rules/scenario/screen-step.js'

/** `warn` is ESLint's word for `warning`. */
export const LEVELS = ['error', 'warning', 'warn', 'off'] as const
export type Level = (typeof LEVELS)[number]

export type RuleSettings = {
  readonly [Name in RuleName]?:
    | Level
    | readonly [Level]
    | (Name extends 'context-first' ? readonly [Level, { readonly require?: boolean }] : never)
    | (Name extends 'undefined-step' ? readonly [Level, { readonly english?: boolean }] : never)
    | (Name extends RuleWithMax ? readonly [Level, { readonly max?: number }] : never)
    | (Name extends 'screen-step'
        ? readonly [Level, { readonly words?: readonly string[] }]
        : never)
}

export interface LintSettings extends ScenarioSettings {
  /** A rule that is off has no entry. */
  readonly severities: ReadonlyMap<RuleName, Severity>
  readonly requireHeader: boolean
  /** Whether English steps are bound too. */
  readonly bindEnglish: boolean
}

/**
 * The settings that a configuration's `rules` come to, with the defaults filled in. It throws on an
 * unknown rule.
 */
export function toSettings(rules: RuleSettings = {}): LintSettings {
  const unknown = Object.keys(rules).find((name) => !isRuleName(name))
  if (unknown !== undefined) {
    throw new RangeError(`There is no rule '${unknown}'. The rules are ${RULE_NAMES.join(', ')}.`)
  }
  const severities = new Map<RuleName, Severity>()
  for (const { name, severity, offByDefault } of RULES) {
    const setting = rules[name] ?? (offByDefault ? 'off' : severity)
    const level = typeof setting === 'string' ? setting : setting[0]
    if (level !== 'off') severities.set(name, level === 'warn' ? 'warning' : level)
  }
  const maxOf = (name: RuleWithMax): number => optionsOf(rules[name])?.max ?? USUAL_MAXIMA[name]
  return {
    severities,
    requireHeader:
      optionsOf(rules['context-first'])?.require === true && severities.has('context-first'),
    bindEnglish: optionsOf(rules['undefined-step'])?.english === true,
    maxima: {
      'long-scenario': maxOf('long-scenario'),
      'long-background': maxOf('long-background'),
      'long-chain': maxOf('long-chain'),
    },
    screenWords: optionsOf(rules['screen-step'])?.words ?? SCREEN_WORDS,
  }
}

/** A setting with options is a list, such as `['error', { require: true }]`. */
function optionsOf<Options>(
  setting: Level | readonly [Level] | readonly [Level, Options] | undefined,
): Options | undefined {
  return typeof setting === 'object' ? setting[1] : undefined
}

/** The rules on scenarios that a configuration says nothing of. A review shows their findings as advice. */
export function rulesOfAdvice(rules: RuleSettings = {}): RuleName[] {
  return SCENARIO_RULES.map(({ name }) => name).filter((name) => rules[name] === undefined)
}

/**
 * The project's rules, widened for a review: it has its advice, English steps are bound too, and steps with an unknown
 * definition are reported. A review fails no build, so it can afford to show more.
 */
export function rulesForReview(rules: RuleSettings = {}): RuleSettings {
  const { severities } = toSettings(rules)
  return {
    ...rules,
    ...Object.fromEntries(rulesOfAdvice(rules).map((name) => [name, 'warning'])),
    'undefined-step': [severities.get('undefined-step') ?? 'off', { english: true }],
    'unchecked-step': severities.get('unchecked-step') ?? 'warning',
  }
}
