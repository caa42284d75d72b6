// Reads `sumerish-disable` comments, and says which findings they suppress.
import type { Source } from '../parser/source.js'
import { addTo } from '../text/lists.js'

/** `# sumerish-disable swap-test` gives `disable` and `swap-test`. It may also start with `//`, `/*` or `<!--`. */
const DIRECTIVE = /^\s*(?:#|\/\/|\/\*|<!--)\s*sumerish-(\S+?)(?:\s+(.*?))??\s*(?:-->|\*\/)?\s*$/

export interface DisableComment {
  readonly line: number
  /** What follows `sumerish-`, such as `disable-next-line`. It may be misspelled. */
  readonly action: string
  /** The names that it lists. With none, it covers every rule. */
  readonly rules: readonly string[]
  /** The rules whose findings it has suppressed. */
  readonly used: Set<string>
}

/** A file's `sumerish-disable` comments, and a record of which ones had an effect. */
export class DisableComments {
  readonly all: DisableComment[] = []
  /** The `disable-next-line` comments, by the line that they cover. */
  private readonly byNextLine = new Map<number, DisableComment[]>()
  /** The `disable` and `enable` comments, in order. */
  private readonly switches: DisableComment[] = []

  /** Reads the disable comments among a file's `commentLines`, which are in order. */
  constructor(source: Source, commentLines: readonly number[]) {
    const allCommentLines = new Set(commentLines)
    for (const line of commentLines) {
      const comment = readComment(source, line)
      if (!comment) continue
      const { action } = comment
      this.all.push(comment)
      if (action === 'disable' || action === 'enable') this.switches.push(comment)
      if (action !== 'disable-next-line') continue
      // The "next line" is the next that is no comment, so that such comments can be stacked.
      let next = line + 1
      while (allCommentLines.has(next)) next++
      addTo(this.byNextLine, next, comment)
    }
  }

  /** Whether a comment switches the rule off at this line. */
  covers(rule: string, line: number): boolean {
    return this.find(rule, line) !== undefined
  }

  /** Whether a comment suppresses a finding of the rule at this line. If so, the comment is noted as used. */
  suppress(rule: string, line: number): boolean {
    const comment = this.find(rule, line)
    comment?.used.add(rule)
    return comment !== undefined
  }

  /** The comment that switches a rule off at a line: a `disable-next-line` above it, or an open `disable`. */
  private find(rule: string, line: number): DisableComment | undefined {
    if (this.all.length === 0) return undefined
    const appliesToRule = ({ rules }: DisableComment): boolean =>
      rules.length === 0 || rules.includes(rule)
    const onLineAbove = this.byNextLine.get(line)?.find(appliesToRule)
    if (onLineAbove) return onLineAbove
    const lastSwitch = this.switches.findLast(
      (comment) => comment.line < line && appliesToRule(comment),
    )
    return lastSwitch?.action === 'disable' ? lastSwitch : undefined
  }
}

/** The disable comments in a file of code. Each is a comment on a line of its own. */
export function disableCommentsInCode(source: Source): DisableComments {
  const commentLines: number[] = []
  for (const [index, line] of source.lines.entries()) {
    if (/^\s*\/[/*]/.test(line)) commentLines.push(index + 1)
  }
  return new DisableComments(source, commentLines)
}

/** The disable comment on a line, if the line holds one. */
function readComment(source: Source, line: number): DisableComment | undefined {
  const [, action, afterAction = ''] = DIRECTIVE.exec(source.line(line).trimEnd()) ?? []
  // A slip such as `sumerish-ignore` is kept, to be reported. "# sumerish-gherkin reads this" is prose.
  if (action === undefined || !/^(?:dis|en|ignore)/.test(action)) return undefined
  // What follows ` --` is the writer's reason, and names no rule.
  const ruleList = afterAction.replace(/(?:^|\s)--.*/, '')
  const rules = ruleList.split(/[\s,]+/).filter(Boolean)
  return { line, action, rules, used: new Set() }
}
