import { createRequire } from 'node:module'

interface Libraries {
  'iconv-lite': typeof import('iconv-lite')
  picomatch: typeof import('picomatch')
  tinyglobby: typeof import('tinyglobby')
}

/** Loads a library that most runs never need. gherkin-lint calls us synchronously, so not `import()`. */
export function load<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return createRequire(import.meta.url)(name) as Libraries[Name]
}
