// Libraries that most runs never need, each loaded on first use. gherkin-lint calls us
// synchronously, so not with `import()`. This file is CommonJS so that a bundler can follow `require`.
/* eslint-disable @typescript-eslint/no-require-imports */
export = {
  iconv: () => require('iconv-lite') as typeof import('iconv-lite'),
  oxcResolver: () => require('oxc-resolver') as typeof import('oxc-resolver'),
  picomatch: () => require('picomatch') as typeof import('picomatch'),
  tinyglobby: () => require('tinyglobby') as typeof import('tinyglobby'),
  yaml: () => require('yaml') as typeof import('yaml'),
}
