import { STYLE } from './assets.generated.js'
import { markup, Markup } from './markup.js'
import { PALETTE } from './palette.js'

/** A page's start, up to its body. `policy` is its Content Security Policy. */
export function headView(title: string, policy: string): Markup {
  return markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${policy}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <title>${title}</title>
      <style>${new Markup(PALETTE + STYLE)}</style>
    </head>`
}
