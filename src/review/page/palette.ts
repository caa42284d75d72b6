import { COLOURS } from '../../parser/step/suffixes.js'

/** The CSS variables for the suffixes' colours in one theme, each as `--name: colour;`. */
const variables = (theme: 'light' | 'dark'): string =>
  Object.entries(COLOURS)
    .map(([name, shades]) => `--${name}: ${shades[theme]};`)
    .join(' ')

/** The CSS for the colours of the suffixes: a variable and a class for each. */
export const PALETTE = [
  `:root { ${variables('light')} }`,
  `@media screen and (prefers-color-scheme: dark) { :root { ${variables('dark')} } }`,
  ...Object.keys(COLOURS).map((name) => `.${name} { color: var(--${name}) }`),
].join('\n')
