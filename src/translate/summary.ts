// What `sumerish translate` says beside its diff.
import { englishOf, printDefinition } from '../steps/definitions/source-definition.js'
import { excerpt, shorten } from '../text/excerpt.js'
import { groupBy, listOf } from '../text/lists.js'
import { countOf } from '../text/plurals.js'
import { isTranslated, type Entry, type TranslationPlan } from './plan.js'
import type { Translated } from './translator.js'

interface Outcome {
  readonly stubPaths: readonly string[]
  readonly isWritten: boolean
}

const MAX_STEP_LENGTH = 200

/** The steps that need a closer look, then those that are left, and then the totals. */
export function summaryOf(plan: TranslationPlan, outcome: Outcome): string[] {
  const translated = plan.entries.filter(isTranslated)
  const doubtful = translated.filter(({ translation }) => translation.doubts.length > 0)
  const near = translated.filter(({ translation }) => translation.nearMiss)
  const left = plan.entries.filter((entry) => !isTranslated(entry))
  return [
    ...section('Doubtful', doubtful, ({ translation }) => [
      printStep(translation),
      ...translation.doubts.map((doubt) => `? ${doubt}`),
    ]),
    ...section('Near to a definition, but drafted anew', near, ({ translation }) => [
      printStep(translation),
      offerNearMiss(translation),
    ]),
    ...section('Left in English', left, ({ translation }) =>
      'reason' in translation ? [translation.reason] : [],
    ),
    ...totalsOf(plan, outcome),
  ]
}

/** A heading, and each distinct step below it with its first place and its notes. */
function section<Listed extends Entry>(
  heading: string,
  entries: readonly Listed[],
  notesOf: (entry: Listed) => string[],
): string[] {
  const groups = groupBy(entries, (entry) => [entry.step.text, ...notesOf(entry)].join('\n'))
  const lines = [...groups.values()].flatMap(([first, ...others]) => {
    if (!first) return []
    const more = others.length > 0 ? ` (and ${countOf(others.length, 'other place')})` : ''
    return [
      `  ${first.path}:${first.node.location.line}${more}`,
      `    ${first.node.keyword}${shorten(first.step.text, MAX_STEP_LENGTH)}`,
      ...notesOf(first).map((note) => `    ${note}`),
    ]
  })
  return lines.length > 0 ? [`${heading}:`, ...lines, ''] : []
}

function printStep({ role, sumerish }: Translated): string {
  return `→ ${role} ${shorten(sumerish, MAX_STEP_LENGTH)}`
}

/** A sentence that names the near miss of a draft. Empty, where there is none. */
export function offerNearMiss({ nearMiss }: Translated): string {
  if (!nearMiss) return ''
  const english = englishOf(nearMiss)
  const saying = english === undefined ? '' : `, which says ${excerpt(english)}`
  return `Did you mean ${printDefinition(nearMiss)}${saying}?`
}

function totalsOf(plan: TranslationPlan, { stubPaths, isWritten }: Outcome): string[] {
  const { entries, texts, stubs, servedInEnglish } = plan
  const translated = entries.filter(isTranslated)
  const doubtful = translated.filter(({ translation }) => translation.doubts.length > 0)
  const lines: string[] = []
  if (translated.length > 0) {
    const reused = translated.filter(({ translation }) => translation.wording.definition).length
    const verb = isWritten ? 'Translated' : 'This would translate'
    lines.push(
      `${verb} ${countOf(translated.length, 'step')} in ${countOf(texts.size, 'file')}: ${reused} by a definition that there is, ${translated.length - reused} by a draft. ${doubtful.length} doubtful.`,
    )
  }
  if (stubs.length > 0) {
    const verb = isWritten ? 'Added' : 'It would add'
    lines.push(`${verb} ${countOf(stubs.length, 'stub')} to ${listOf(stubPaths, 'and')}.`)
  }
  if (translated.length < entries.length)
    lines.push(`${countOf(entries.length - translated.length, 'step')} could not be translated.`)
  if (servedInEnglish > 0) {
    lines.push(
      `English definitions serve ${countOf(servedInEnglish, 'step')}. 'sumerish migrate' moves such steps together with their definitions.`,
    )
  }
  if (lines.length === 0) return ['There is no English step to translate.']
  if (translated.length > 0 && !isWritten) lines.push('Nothing was written. Add --write to do it.')
  return lines
}
