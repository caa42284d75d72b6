// Formats rewritten code with the project's own Prettier.
import { dirname, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { resolveFrom } from '../project/installed-package.js'

/** What Prettier 2 and 3 have in common. */
interface Prettier {
  getFileInfo(path: string, options: object): Promise<{ ignored: boolean }>
  resolveConfig(path: string, options: object): Promise<object | null>
  format(text: string, options: object): Promise<string> | string
}

/**
 * The new text of a file, formatted. Undefined unless Prettier is installed and the old text was in
 * its format, since it would otherwise change code that the migration left alone.
 */
export async function formatLikeBefore(
  cwd: string,
  { path, text: before }: { readonly path: string; readonly text: string },
  after: string,
): Promise<string | undefined> {
  const filepath = resolve(cwd, path)
  const entry = resolveFrom(dirname(filepath), 'prettier')
  if (entry === undefined) return undefined
  try {
    const { default: prettier } = (await import(pathToFileURL(entry).href)) as { default: Prettier }
    const ignorePath = resolve(cwd, '.prettierignore')
    if ((await prettier.getFileInfo(filepath, { ignorePath })).ignored) return undefined
    const config = await prettier.resolveConfig(filepath, { editorconfig: true })
    // Prettier would otherwise indent the HTML or SQL in a template literal anew, and so change its text.
    const options = { ...config, filepath, embeddedLanguageFormatting: 'off' }
    if ((await prettier.format(before, options)) !== before) return undefined
    return await prettier.format(after, options)
  } catch {
    // A Prettier that doesn't load can't be what keeps this project's layout.
    return undefined
  }
}
