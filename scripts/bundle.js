import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { build } from 'esbuild'

/** For an ES module that takes in CommonJS, which requires Node's own modules. */
export const REQUIRE_BANNER =
  "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);"

/** Bundles for Node, and writes the licences of all that went in beside the result. */
export async function bundle(options) {
  const { metafile } = await build({
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    metafile: true,
    logLevel: 'warning',
    ...options,
  })
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  )
  writeFileSync(
    join(options.outdir, 'THIRD-PARTY-LICENSES.txt'),
    [...new Set(folders)].sort().map(licenceOf).join('\n\n'),
  )
}

export function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one))
  return `=== ${name} ${version} (${license}) ===\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`
}

/**
 * esbuild makes a chunk for each set of entries that share a module, and each chunk takes time to
 * load. This has every entry import the given modules, so that they and all they need make one.
 */
export function inOneChunk(modules) {
  const imports = modules.map((path) => `import ${JSON.stringify(resolve(path))}\n`).join('')
  return {
    name: 'in-one-chunk',
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
        kind === 'dynamic-import' || kind === 'entry-point'
          ? { path: relative('.', resolve(resolveDir, path)), namespace: 'entry' }
          : undefined,
      )
      build.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
        contents: `${imports}export * from ${JSON.stringify(resolve(path))}`,
        resolveDir: '.',
      }))
    },
  }
}
