import type { FeatureFile } from './feature.js'

/** The lines of a feature file that are comments, in order. */
export function commentLinesOf({ source, document, markdown, blocks }: FeatureFile): number[] {
  if (!document) return []
  if (!markdown) return document.comments.map(({ location }) => location.line)
  // In Markdown a comment is a line that starts with `<!--`, unless a doc string holds it.
  const inDocString = new Set(
    blocks
      .flatMap(({ steps }) => steps)
      .flatMap(({ node: { docString } }) => {
        if (!docString) return []
        const firstContentLine = docString.location.line + 1
        return docString.content.split('\n').map((_, index) => firstContentLine + index)
      }),
  )
  return source.lines.flatMap((text, index) =>
    /^\s*<!--/.test(text) && !inDocString.has(index + 1) ? index + 1 : [],
  )
}
