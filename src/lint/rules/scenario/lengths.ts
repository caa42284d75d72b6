import { MAX_STEP_LENGTH } from '../../../limits.js'
import { parseTemplate } from '../../../parser/step/parse-step.js'
import { printChain } from '../../../parser/step/syntax.js'
import { excerpt } from '../../../text/excerpt.js'
import { countOf } from '../../../text/plurals.js'
import type { ScenarioRule } from '../../rule.js'
import { atHeading, atStep, scenariosOf } from './sections.js'

/** The option `max` of each rule, where the configuration has none. */
export const USUAL_MAXIMA = { 'long-scenario': 5, 'long-background': 4, 'long-chain': 6 } as const

export const longScenario: ScenarioRule<'long-scenario'> = {
  name: 'long-scenario',
  severity: 'warning',
  offByDefault: true,
  summary: `A scenario of over ${USUAL_MAXIMA['long-scenario']} steps, without its Background.`,
  details: 'Set another limit with `["warning", { "max": 8 }]`.',
  checkScenarios: (feature, { settings }) =>
    scenariosOf(feature)
      .filter(({ steps }) => steps.length > settings.maxima['long-scenario'])
      .map((scenario) =>
        atHeading(feature, scenario, {
          message: `This scenario has ${countOf(scenario.steps.length, 'step')}.`,
          remedy: 'Fold details into one step that says what matters, or split the scenario.',
        }),
      ),
}

export const longBackground: ScenarioRule<'long-background'> = {
  name: 'long-background',
  severity: 'warning',
  offByDefault: true,
  summary: `A Background of over ${USUAL_MAXIMA['long-background']} steps.`,
  details: 'It has the option `max`.',
  checkScenarios: (feature, { settings }) =>
    feature.blocks
      .filter(
        ({ node, steps }) =>
          !('examples' in node) && steps.length > settings.maxima['long-background'],
      )
      .map((background) =>
        atHeading(feature, background, {
          message: `This Background has ${countOf(background.steps.length, 'step')}.`,
          remedy: 'Fold details into one step that says what matters.',
        }),
      ),
}

export const longChain: ScenarioRule<'long-chain'> = {
  name: 'long-chain',
  severity: 'warning',
  offByDefault: true,
  summary: `A chain of over ${USUAL_MAXIMA['long-chain']} parts.`,
  details: 'It has the option `max`.',
  example: {
    wrong: 'Then Shop-order-gift-card-note-print-is',
    right: 'Then Shop-order Gift-card-note-print-is',
  },
  checkScenarios: (feature, { settings, isEnglish }) =>
    feature.blocks
      .flatMap(({ steps }) => steps)
      .flatMap((step) => {
        const max = settings.maxima['long-chain']
        const { text } = step.node
        // Most steps have too few hyphens to be worth parsing.
        if (text.split('-').length <= max || text.length > MAX_STEP_LENGTH || isEnglish(step))
          return []
        const chain = parseTemplate(text, '<>').chains.find(({ segments }) => segments.length > max)
        if (!chain) return []
        return atStep(feature, step, {
          message: `${excerpt(printChain(chain))} has ${countOf(chain.segments.length, 'part')}.`,
          remedy: 'Split the chain in two, or use a shorter root.',
        })
      }),
}

export const severalRounds: ScenarioRule<'several-rounds'> = {
  name: 'several-rounds',
  severity: 'warning',
  offByDefault: true,
  summary: 'A scenario that goes from When to Then more than once.',
  checkScenarios: (feature) =>
    scenariosOf(feature).flatMap((scenario) => {
      const { steps } = scenario
      const rounds = steps.filter(
        ({ role }, index) => role === 'Then' && steps[index - 1]?.role === 'When',
      )
      if (rounds.length < 2) return []
      return atHeading(feature, scenario, {
        message: `This scenario has ${rounds.length} When-Then rounds.`,
        remedy: 'Give each round its own scenario.',
      })
    }),
}
