// Bundles the review page's script and style into one module, for the page to carry inline.
import { writeFileSync } from 'node:fs'
import { buildSync } from 'esbuild'

const PAGE = 'src/review/page'

function bundled(entry) {
  const { outputFiles, warnings } = buildSync({
    entryPoints: [`${PAGE}/${entry}`],
    bundle: true,
    minifyWhitespace: true,
    write: false,
  })
  if (warnings.length > 0) throw new Error(`${PAGE}/${entry} has the warnings above. Fix them.`)
  return JSON.stringify(outputFiles[0].text)
}

export function writePageAssets() {
  const code = `// Made by scripts/page-assets.js.
export const SCRIPT: string = ${bundled('browser/main.ts')}
export const STYLE: string = ${bundled('styles/main.css')}
`
  writeFileSync(`${PAGE}/assets.generated.ts`, code)
}
