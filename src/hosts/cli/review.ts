import { createHash } from 'node:crypto'
import { basename, extname } from 'node:path'
import { toGlossary } from '../../english/reader/sentence.js'
import { fileKindOf } from '../../parser/document.js'
import { totalsOf } from '../../review/formats/figures.js'
import { reviewMarkdown } from '../../review/formats/markdown.js'
import { reviewText } from '../../review/formats/text.js'
import type { Review } from '../../review/model.js'
import { reviewPage } from '../../review/page/page.js'
import { reviewSuite } from '../../review/review.js'
import { toJson } from '../../text/safe-json.js'
import { isCode, Project, type Overrides } from '../../workspace/project.js'
import { openLint } from '../../workspace/set-up-lint.js'
import { UserError } from '../../workspace/user-error.js'
import { writeFile } from '../../workspace/write-file.js'
import { checkOutput } from './lint-report.js'
import { complain, EXIT, notify, print, useColour } from './output.js'

type Format = 'text' | 'html' | 'markdown' | 'json'

export interface ReviewOptions extends Overrides {
  readonly format?: Format
  readonly out?: string
}

const BY_ENDING = new Map<string, Format>([
  ['.html', 'html'],
  ['.htm', 'html'],
  ['.md', 'markdown'],
  ['.json', 'json'],
  ['.txt', 'text'],
])

export async function review(paths: readonly string[], options: ReviewOptions): Promise<void> {
  const { out } = options
  const project = new Project(process.cwd(), options)
  const named = project.featureFiles(paths)
  if (out !== undefined) checkOutput('--out', out, project, named)
  const format =
    options.format ?? (out === undefined ? 'text' : BY_ENDING.get(extname(out).toLowerCase()))
  if (!format)
    throw new UserError(
      `The ending of ${out ?? ''} names no format. Use .html, .md, .json or .txt, or add --format.`,
    )
  const files = new Map([...named].filter(([, path]) => fileKindOf(path) === 'gherkin'))
  if (files.size === 0)
    throw new UserError(
      'A review is of feature files, and the paths name none. Free Sumerish can only be linted.',
    )

  const run = await openLint(project, notify, { keepParsed: true })
  const results = run.lintSuite(paths, files)
  const result = reviewSuite(
    results.filter(({ path }) => !isCode(path)),
    results.filter(({ path }) => isCode(path)),
    {
      language: project.language,
      glossary: toGlossary(project.config.glossary),
      definitions: run.options.definitions,
      cache: run.linter.cache,
    },
  )
  for (const { message } of run.failures) complain(message)
  if (run.failures.length > 0) process.exitCode = EXIT.failure

  const pieces = render(result, format, basename(project.root), out === undefined && useColour())
  if (out === undefined) await print(pieces)
  else {
    writeFile(out, pieces)
    notify(`Reviewed ${totalsOf(result)}, in ${out}.`)
  }
}

function render(result: Review, format: Format, title: string, colour: boolean): Iterable<string> {
  if (format === 'html')
    return reviewPage(result, {
      title,
      sha256: (text) => createHash('sha256').update(text).digest('base64'),
    })
  if (format === 'json') return [toJson(result), '\n']
  return [format === 'markdown' ? reviewMarkdown(result) : reviewText(result, colour)]
}
