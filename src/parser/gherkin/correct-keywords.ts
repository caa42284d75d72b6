// Gives steps other keywords, so that each has the role that it needs.
import type { Dialect } from '@cucumber/gherkin'
import type * as Gherkin from '@cucumber/messages'
import type { LineEdit, Source } from '../source.js'
import type { Role } from '../step/head.js'
import { dialectOf } from './dialects.js'
import { placeOfStep, type Block, type FeatureFile } from './feature.js'
import { forEachBlock, roleOfKeywordType } from './roles.js'

/**
 * The role that a step is to have. `inherited` is what its keyword would give it now. For an `And`,
 * that differs from its old role where the step above has been corrected. Undefined keeps the old
 * role.
 */
export type ChooseRole = (
  step: Gherkin.Step,
  inherited: Role | undefined,
  old: Role | undefined,
) => Role | undefined

/** An edit for each step whose keyword would not give it the role that `chooseRole` wants. */
export function correctKeywords(file: FeatureFile, chooseRole: ChooseRole): LineEdit[] {
  const steps = file.blocks.flatMap((block) => block.steps)
  const oldRoles = new Map(steps.map(({ node, role }) => [node, role]))
  const dialect = dialectOf(file.language)
  // A dialect may have several spellings of a keyword, and the file's own comes first.
  const chooseKeyword = (spellings: readonly string[]): string | undefined => {
    const candidates = spellings.filter((keyword) => hasOneMeaning(keyword, dialect))
    const own = steps.find(({ node }) => candidates.includes(node.keyword))
    return own?.node.keyword ?? candidates[0]
  }
  const edits: LineEdit[] = []
  forEachBlock<Block['node']>(file.document?.feature?.children ?? [], (block, roles) => {
    for (const [index, step] of block.steps.entries()) {
      // An `And` takes the role of the step above. As a block's first step, it has that role already.
      const roleAbove = roles[Math.max(0, index - 1)]
      const inherited = roleOfKeywordType(step.keywordType) ?? roleAbove
      const old = oldRoles.get(step)
      const role = chooseRole(step, inherited, old) ?? old ?? inherited
      if (role && role !== inherited) {
        const continuesRole = index > 0 && role === roleAbove
        const keyword = chooseKeyword(continuesRole ? dialect.and : keywordsOf(role, dialect))
        edits.push(replaceKeyword(file.source, step, keyword ?? step.keyword))
      }
      // The steps below inherit the corrected role.
      roles[index] = role
    }
  })
  return edits
}

/** The dialect's first keyword that has this role and no other. */
export function keywordFor(role: Role, dialect: Dialect): string | undefined {
  return keywordsOf(role, dialect).find((keyword) => hasOneMeaning(keyword, dialect))
}

function keywordsOf(role: Role, { given, when, then }: Dialect): readonly string[] {
  return { Given: given, When: when, Then: then }[role]
}

function hasOneMeaning(keyword: string, { given, when, then, and, but }: Dialect): boolean {
  const allKeywords = [...given, ...when, ...then, ...and, ...but]
  return allKeywords.indexOf(keyword) === allKeywords.lastIndexOf(keyword)
}

/**
 * The edit that gives a step another keyword. Text that spaces have lined up with other steps stays
 * in its column.
 */
function replaceKeyword(source: Source, step: Gherkin.Step, keyword: string): LineEdit {
  const { line, column: textColumn } = placeOfStep(source, step)
  // Columns count from 1, and offsets from 0.
  const beforeText = source.line(line).slice(0, textColumn - 1)
  const keywordColumn = beforeText.lastIndexOf(step.keyword) + 1
  const width = textColumn - keywordColumn
  const isLinedUp = width > step.keyword.length
  const text = isLinedUp ? keyword.padEnd(width) : keyword
  return { line, column: keywordColumn, endColumn: textColumn, text }
}
