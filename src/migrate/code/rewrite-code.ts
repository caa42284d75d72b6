// The new text of each file of code: first its definitions, then the names that those are made with.
import type { Node } from 'oxc-parser'
import { SUMERISH_DEFINERS } from '../../steps/definitions/definer-names.js'
import { dottedName } from '../../steps/discovery/node-names.js'
import { toCodeFile, type CodeFile } from '../../steps/editing/find-call.js'
import { groupBy } from '../../text/lists.js'
import { isEnglishDefinition } from '../survey/dry-run.js'
import type { Survey } from '../survey/survey.js'
import { bddDeclarationsIn, bddSourceOf } from './bdd-source.js'
import { linkImports } from './link-imports.js'
import { nameBesideOurs } from './rename.js'
import { rewriteDefinitions, type Rewrite } from './rewrite-definitions.js'
import { shareDefiners } from './share-definers.js'

/** A file on its way. */
interface Draft {
  readonly old: CodeFile
  text: string
  /** The names that the replaced calls started with, such as `Given` or `cucumber`. */
  readonly replaced: Set<string>
}

/** By path, and only for the files that change. */
export function rewriteCode(survey: Survey, rewrites: readonly Rewrite[]): Map<string, string> {
  const { project } = survey
  const drafts = new Map<string, Draft>()
  for (const [old, own] of groupBy(rewrites, ({ call }) => call.file)) {
    const text = rewriteDefinitions(old, own, project)
    const replaced = new Set(own.map(({ call }) => firstNameOf(call.call.callee)))
    drafts.set(old.path, { old, text, replaced })
  }
  if (project.isForPlaywright) handOverDefiners(drafts, survey)

  const texts = new Map<string, string>()
  for (const [path, { old, text, replaced }] of drafts) {
    if (text !== old.text) texts.set(path, linkImports({ path, text }, old.text, replaced, project))
  }
  return texts
}

function firstNameOf(callee: Node): string {
  return dottedName(callee)?.split('.')[0] ?? ''
}

/** Hands over each `createBdd` that a moved definition came from, with all the files that use it. */
function handOverDefiners(drafts: Map<string, Draft>, { run, project, codeAt }: Survey): void {
  const rewrittenPaths = new Set(drafts.keys())
  const draftAt = (path: string): Draft[] => {
    const file = codeAt(path)
    if (typeof file === 'string') return []
    const draft = drafts.get(path) ?? {
      old: toCodeFile(file),
      text: file.text,
      replaced: new Set(),
    }
    drafts.set(path, draft)
    return [draft]
  }
  const current = ({ old, text }: Draft): CodeFile => toCodeFile({ path: old.path, text })

  const englishPaths = new Set(run.definitions.filter(isEnglishDefinition).map(({ path }) => path))
  const users = [...englishPaths].flatMap(draftAt).flatMap((draft) => {
    const names = [
      ...draft.replaced,
      ...SUMERISH_DEFINERS,
      ...SUMERISH_DEFINERS.map(nameBesideOurs),
    ]
    const source = names.map((name) => bddSourceOf(name, draft.old, project)).find(Boolean)
    return source ? { draft, source } : []
  })

  for (const [path, group] of groupBy(users, ({ source }) => source.path)) {
    const [sourceDraft] = draftAt(path)
    if (!sourceDraft || !group.some(({ draft }) => rewrittenPaths.has(draft.old.path))) continue
    const importers = group.flatMap(({ draft, source: { through } }) =>
      through ? { file: current(draft), module: through.module, replaced: draft.replaced } : [],
    )
    const sourceFile = current(sourceDraft)
    const native = bddDeclarationsIn(sourceFile).find(({ isOurs }) => !isOurs)
    if (native) sourceDraft.replaced.add(firstNameOf(native.call.callee))
    for (const [changedPath, text] of shareDefiners(sourceFile, importers))
      for (const draft of draftAt(changedPath)) draft.text = text
  }
}
