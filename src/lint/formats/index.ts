import type { Format } from './format.js'

/** Each is loaded only when it is asked for. */
export const FORMATS = {
  stylish: async () => (await import('./stylish.js')).stylish,
  json: async () => (await import('./json.js')).json,
  junit: async () => (await import('./junit.js')).junit,
  sarif: async () => (await import('./sarif.js')).sarif,
  github: async () => (await import('./github.js')).github,
} satisfies Record<string, () => Promise<Format>>

export type FormatName = keyof typeof FORMATS
