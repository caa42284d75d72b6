// The new text of each file that a plan changes.
import { addTo } from '../../text/lists.js'
import { rewriteCode } from '../code/rewrite-code.js'
import type { Rewrite } from '../code/rewrite-definitions.js'
import type { Target } from '../phrasebook/build-target.js'
import type { MigrationPlan, Move } from '../plan.js'
import type { EnglishDefinition } from '../survey/dry-run.js'
import type { Survey } from '../survey/survey.js'
import { rewriteFeature } from './rewrite-feature.js'

export interface Rewritten {
  /** By path. */
  readonly texts: ReadonlyMap<string, string>
  /** How many keywords were corrected. */
  readonly keywords: number
}

/** The new text of each feature file and each file of definitions that the plan changes. */
export function rewriteSuite(survey: Survey, plan: MigrationPlan): Rewritten {
  const texts = new Map<string, string>()
  let keywords = 0
  const movesByPath = new Map<string, Move[]>()
  for (const move of plan.moves) addTo(movesByPath, move.step.path, move)
  for (const feature of survey.features) {
    const moves = movesByPath.get(feature.path)
    if (!moves) continue
    const rewritten = rewriteFeature(feature, moves)
    texts.set(feature.path, rewritten.text)
    keywords += rewritten.keywords
  }

  for (const [path, text] of rewriteCode(survey, rewritesOf(survey, plan))) texts.set(path, text)
  return { texts, keywords }
}

/** What becomes of each English definition whose steps move. */
function rewritesOf({ callOf }: Survey, { moves, kept }: MigrationPlan): Rewrite[] {
  const targetsByDefinition = new Map<EnglishDefinition, Target[]>()
  for (const target of new Set(moves.map((move) => move.target)))
    addTo(targetsByDefinition, target.phrase.definition, target)

  const isNegated = ({ definition }: Target): boolean => definition.pattern.form.negated
  return [...targetsByDefinition].flatMap(([definition, allTargets]) => {
    const call = callOf(definition)
    const isRefused = typeof call === 'string'
    if (isRefused) return []
    const unwritten = allTargets.filter(({ exists }) => !exists)
    const positives = unwritten.filter((target) => !isNegated(target))
    const targets = [...positives, ...unwritten.filter(isNegated)]
    return { call, definition, targets, keepsEnglish: kept.has(definition) }
  })
}
