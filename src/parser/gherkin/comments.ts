import type { FeatureFile } from './feature.js'

/** The lines of a feature file that are comments, in order. */
export function commentLinesOf({ source, document, markdown, blocks }: FeatureFile): number[] {
  if (!document) return []
  if (!markdown) return document.comments.map(({ location }) => location.line)
  const inDocString = new Set(
    blocks
      .flatMap(({ steps }) => steps)
      .flatMap(({ node: { docString } }) => {
        return (
          docString?.content.split('\n').map((_, index) => docString.location.line + 1 + index) ??
          []
        )
      }),
  )
  return source.lines.flatMap((text, index) =>
    /^\s*<!--/.test(text) && !inDocString.has(index + 1) ? index + 1 : [],
  )
}
