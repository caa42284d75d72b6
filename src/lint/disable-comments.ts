import type { Source } from '../parser/source.js'
import { nearest } from '../text/did-you-mean.js'
import { excerpt } from '../text/excerpt.js'
import type { FileProblem } from './rule.js'
import { isRuleName, RULE_NAMES, type RuleName } from './rules/index.js'

const ACTIONS = ['disable-next-line', 'disable', 'enable'] as const
const DIRECTIVE = /^\s*(?:#|\/\/|<!--)\s*sumerish-(\S+?)(?:\s+(.*?))??\s*(?:-->)?\s*$/

interface Directive {
  readonly line: number
  readonly action: string
  /** None means all. */
  readonly rules: readonly string[]
  /** The rules whose findings it has suppressed. */
  readonly used: Set<string>
}

/** A file's `sumerish-disable` comments, and a record of which ones had an effect. */
export class DisableComments {
  private readonly directives: Directive[] = []
  private readonly byNextLine = new Map<number, Directive[]>()
  private readonly ranges: Directive[] = []

  /** `commentLines` are in order. */
  constructor(
    private readonly source: Source,
    commentLines: readonly number[],
  ) {
    const comments = new Set(commentLines)
    for (const line of commentLines) {
      const [, action, rest = ''] = DIRECTIVE.exec(source.line(line).trimEnd()) ?? []
      // "# sumerish-gherkin reads this file" is only a comment.
      if (action === undefined || !/^(?:dis|en|ignore)/.test(action)) continue
      const rules = rest
        .replace(/(?:^|\s)--.*/, '')
        .split(/[\s,]+/)
        .filter(Boolean)
      const directive = { line, action, rules, used: new Set<string>() }
      this.directives.push(directive)
      if (action === 'disable' || action === 'enable') this.ranges.push(directive)
      if (action !== 'disable-next-line') continue
      let next = line + 1
      while (comments.has(next)) next++
      this.byNextLine.set(next, [...(this.byNextLine.get(next) ?? []), directive])
    }
  }

  covers(rule: RuleName, line: number): boolean {
    return this.find(rule, line) !== undefined
  }

  /** Like `covers`, for a real finding: the comment has now earned its place. */
  suppress(rule: RuleName, line: number): boolean {
    return this.find(rule, line)?.used.add(rule) !== undefined
  }

  /** `wasChecked` is false for a rule that this run could not have reported. */
  problems(wasChecked: (rule: RuleName) => boolean): FileProblem[] {
    return this.directives.flatMap((directive) =>
      problemsOf(directive, wasChecked).map(([message, remedy]) => {
        return { ...this.source.placeOfLine(directive.line), message, remedy }
      }),
    )
  }

  private find(rule: RuleName, line: number): Directive | undefined {
    if (this.directives.length === 0) return undefined
    const names = ({ rules }: Directive): boolean => rules.length === 0 || rules.includes(rule)
    const last = this.ranges.findLast((directive) => directive.line < line && names(directive))
    return this.byNextLine.get(line)?.find(names) ?? (last?.action === 'disable' ? last : undefined)
  }
}

function problemsOf(
  { action, rules, used }: Directive,
  wasChecked: (rule: RuleName) => boolean,
): [string, string][] {
  if (!ACTIONS.some((known) => known === action)) {
    const near = nearest(action, ACTIONS, 6) ?? ACTIONS[0]
    return [[`${excerpt(`sumerish-${action}`)} does nothing.`, `Did you mean 'sumerish-${near}'?`]]
  }
  const idle = action !== 'enable'
  if (rules.length === 0)
    return idle && used.size === 0 ? [['This comment suppresses nothing.', 'Remove it.']] : []
  return rules.flatMap((rule): [string, string][] => {
    if (!isRuleName(rule)) {
      const near = nearest(rule, RULE_NAMES, 3)
      const remedy = near
        ? `Did you mean '${near}'?`
        : "Name a rule, and put any reason after ' -- '."
      return [[`There is no rule ${excerpt(rule)}.`, remedy]]
    }
    if (!idle || used.has(rule) || !wasChecked(rule)) return []
    return [
      [
        `This comment suppresses no '${rule}' finding.`,
        rules.length > 1 ? 'Remove that name.' : 'Remove it.',
      ],
    ]
  })
}
