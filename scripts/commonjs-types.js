// Under `"module": "node16"`, TypeScript lets no CommonJS file import an ES module, although Node
// can require one. So a runner's entry gets a CommonJS declaration too, which names the same types.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseSync } from 'oxc-parser'

const AS_IMPORT = "{ 'resolution-mode': 'import' }"

/** Writes index.d.cts beside a folder's index.d.ts. */
export function writeCommonJsTypes(folder) {
  const { module } = parseSync('index.d.ts', readFileSync(join(folder, 'index.d.ts'), 'utf8'))
  const lines = module.staticExports
    .flatMap(({ entries }) => entries)
    .map(({ exportName: { name }, isType }) =>
      isType
        ? `export type { ${name} } from './index.js' with ${AS_IMPORT}`
        : `export declare const ${name}: typeof entry.${name}`,
    )
  const text = [`import type * as entry from './index.js' with ${AS_IMPORT}`, ...lines, '']
  writeFileSync(join(folder, 'index.d.cts'), text.join('\n'))
}
