/** The code in a `# language:` line among the comments that open a file. */
export function declaredLanguage(text: string): string | undefined {
  // Each line that isn't blank, without its indent. The rest of the file is never split.
  for (const [line] of text.matchAll(/\S.*/g)) {
    if (!line.startsWith('#')) break
    const code = /^#\s*language\s*:\s*([\w-]+)\s*$/.exec(line)?.[1]
    if (code !== undefined) return code
  }
  return undefined
}
