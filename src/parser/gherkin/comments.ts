import type { FeatureFile, FeatureStep } from './feature.js'

/** The numbers of a feature file's comment lines, in order. */
export function commentLinesOf({ source, document, markdown, blocks }: FeatureFile): number[] {
  if (!document) return []
  if (!markdown) return document.comments.map(({ location }) => location.line)
  // In Markdown a comment is a line that starts with `<!--`, unless a doc string holds it.
  const steps = blocks.flatMap((block) => block.steps)
  const inDocString = new Set(steps.flatMap(docStringLinesOf))
  return source.lines.flatMap((text, index) => {
    const line = index + 1
    return /^\s*<!--/.test(text) && !inDocString.has(line) ? [line] : []
  })
}

/** The numbers of the lines inside a step's doc string. */
function docStringLinesOf({ node: { docString } }: FeatureStep): number[] {
  if (!docString) return []
  const firstContentLine = docString.location.line + 1
  return docString.content.split('\n').map((_, index) => firstContentLine + index)
}
