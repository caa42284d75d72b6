// The new text of each file that a plan changes.
import type { CodeFile } from '../../steps/editing/find-call.js'
import { addTo } from '../../text/lists.js'
import { rewriteDefinitions, type Rewrite } from '../code/rewrite-definitions.js'
import type { Target } from '../phrasebook/targets.js'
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

export function rewriteSuite(
  { features, callOf }: Survey,
  { moves, kept }: MigrationPlan,
): Rewritten {
  const texts = new Map<string, string>()
  let keywords = 0
  const byPath = new Map<string, Move[]>()
  for (const move of moves) addTo(byPath, move.step.path, move)
  for (const feature of features) {
    const own = byPath.get(feature.path)
    if (!own) continue
    const rewritten = rewriteFeature(feature, own)
    texts.set(feature.path, rewritten.text)
    keywords += rewritten.keywords
  }

  const byDefinition = new Map<EnglishDefinition, Target[]>()
  for (const target of new Set(moves.map((move) => move.target)))
    addTo(byDefinition, target.phrase.definition, target)
  const byFile = new Map<CodeFile, Rewrite[]>()
  for (const [definition, all] of byDefinition) {
    const call = callOf(definition)
    // The definitions that are still to be written, each positive before any negative.
    const targets = all
      .filter(({ exists }) => !exists)
      .sort(
        (a, b) =>
          Number(a.definition.pattern.form.negated) - Number(b.definition.pattern.form.negated),
      )
    if (typeof call !== 'string')
      addTo(byFile, call.file, { call, definition, targets, keepsEnglish: kept.has(definition) })
  }
  for (const [file, rewrites] of byFile) {
    const text = rewriteDefinitions(file, rewrites)
    if (text !== file.text) texts.set(file.path, text)
  }
  return { texts, keywords }
}
