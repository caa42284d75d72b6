// Reads `sumerish-disable` comments, and says which findings they suppress.
import type { Source } from '../parser/source.js'

const DIRECTIVE = /^\s*(?:#|\/\/|<!--)\s*sumerish-(\S+?)(?:\s+(.*?))??\s*(?:-->)?\s*$/

export interface DisableComment {
  readonly line: number
  readonly action: string
  /** The names that it lists. With none, it covers every rule. */
  readonly rules: readonly string[]
  /** The rules whose findings it has suppressed. */
  readonly used: Set<string>
}

/** A file's `sumerish-disable` comments, and a record of which ones had an effect. */
export class DisableComments {
  readonly all: DisableComment[] = []
  private readonly byNextLine = new Map<number, DisableComment[]>()
  private readonly ranges: DisableComment[] = []

  /** `commentLines` are in order. */
  constructor(source: Source, commentLines: readonly number[]) {
    const lines = new Set(commentLines)
    for (const line of commentLines) {
      const [, action, rest = ''] = DIRECTIVE.exec(source.line(line).trimEnd()) ?? []
      // "# sumerish-gherkin reads this file" is only a comment.
      if (action === undefined || !/^(?:dis|en|ignore)/.test(action)) continue
      // What follows ` --` is the writer's reason, and names no rule.
      const rules = rest
        .replace(/(?:^|\s)--.*/, '')
        .split(/[\s,]+/)
        .filter(Boolean)
      const comment = { line, action, rules, used: new Set<string>() }
      this.all.push(comment)
      if (action === 'disable' || action === 'enable') this.ranges.push(comment)
      if (action !== 'disable-next-line') continue
      // The "next line" is the next that is no comment, so that such comments can be stacked.
      let next = line + 1
      while (lines.has(next)) next++
      this.byNextLine.set(next, [...(this.byNextLine.get(next) ?? []), comment])
    }
  }

  covers(rule: string, line: number): boolean {
    return this.find(rule, line) !== undefined
  }

  /** Like `covers`, for a real finding: the comment has now earned its place. */
  suppress(rule: string, line: number): boolean {
    const comment = this.find(rule, line)
    comment?.used.add(rule)
    return comment !== undefined
  }

  /** The comment that switches a rule off at a line: one right above it, or an open `disable`. */
  private find(rule: string, line: number): DisableComment | undefined {
    if (this.all.length === 0) return undefined
    const appliesToRule = ({ rules }: DisableComment): boolean =>
      rules.length === 0 || rules.includes(rule)
    const onLineAbove = this.byNextLine.get(line)?.find(appliesToRule)
    if (onLineAbove) return onLineAbove
    const last = this.ranges.findLast((comment) => comment.line < line && appliesToRule(comment))
    return last?.action === 'disable' ? last : undefined
  }
}
