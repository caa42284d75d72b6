import { COLOURS } from '../../parser/step/suffixes.js'

const palette = (theme: 'light' | 'dark'): string =>
  Object.entries(COLOURS)
    .map(([name, shades]) => `--${name}: ${shades[theme]};`)
    .join(' ')

export const STYLE = `
:root {
  color-scheme: light dark; ${palette('light')}
  --page: #f5f6f8; --card: #fff; --text: #1c2128; --quiet: #59636e; --line: #d8dde3; --wash: #f0f2f5;
  --accent: #0b5cc4; --error-wash: #fdf0ef; --warning-wash: #fdf6e3; --advice-wash: #eef4fd;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    ${palette('dark')}
    --page: #0f1318; --card: #181d24; --text: #e4e9ef; --quiet: #9ba6b2; --line: #333c47; --wash: #222932;
    --accent: #7db5ff; --error-wash: #33191b; --warning-wash: #2e2612; --advice-wash: #17263a;
  }
}
${Object.keys(COLOURS)
  .map((name) => `.${name} { color: var(--${name}) }`)
  .join('\n')}

* { box-sizing: border-box }
[hidden] { display: none !important }
html { scroll-padding-top: 8.5rem }
body { margin: 0; background: var(--page); color: var(--text); font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
main, .top { max-width: 76rem; margin: auto; padding: 0 1.25rem }
main { padding-bottom: 3rem }
h1 { font-size: 1.6rem; margin: 0 }
h2 { font-size: 1.3rem; margin: 2rem 0 .75rem }
h3, h4, h5, h6 { font-size: 1rem; margin: 0 }
p { margin: .25rem 0 }
a, .link, summary { color: var(--accent) }
button, input, select { font: inherit; color: inherit }
button, summary { cursor: pointer }
code, pre, .row b { font: .92em/1.6 ui-monospace, 'Cascadia Mono', Menlo, Consolas, monospace }
.row b { font-weight: 700 }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px }
.link { background: none; border: 0; padding: 0; min-height: 1.5rem; text-decoration: underline }
.quiet, .path, .definition { color: var(--quiet); font-size: .875rem }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
.top { display: flex; flex-wrap: wrap; gap: .5rem 2rem; justify-content: space-between; align-items: center; padding-top: 1.75rem }
nav { display: flex; gap: 1.25rem }

.card, .feature { background: var(--card); border: 1px solid var(--line); border-radius: .6rem; padding: 1.1rem 1.25rem; margin-bottom: 1rem; min-width: 0 }
.card h3 { font-size: 1.05rem; margin-bottom: .4rem }
.card * + h3 { margin-top: 1.25rem }
.columns { display: grid; grid-template-columns: 7fr 5fr; gap: 0 1rem }
.topics { margin: 0; padding-left: 1.5rem }
.topics > li { margin-bottom: .9rem }
.topics p { margin: 0 }
.topics ul, .duplicates ul { list-style: none; padding: 0; font-size: .9rem; line-height: 1.7 }
.topics a { display: block; width: fit-content; max-width: 100%; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.topics .link { font-size: .9rem; font-weight: 600 }
.histogram { display: flex; align-items: end; list-style: none; gap: .25rem; margin: .75rem 0 0; padding: 0; text-align: center; font-size: .75rem; white-space: nowrap }
.histogram li { flex: 1; min-width: 0; position: relative }
.histogram li > span { display: block }
.bar { border: solid var(--quiet); border-width: 1px 1px 0; border-radius: 3px 3px 0 0; background: repeating-linear-gradient(135deg, var(--line) 0 2px, transparent 2px 6px) }
.usual .bar { background: var(--accent); border-color: var(--accent) }
.label { color: var(--quiet); padding-top: .15rem }
.usual .label { color: var(--text); font-weight: 700 }
.share { display: flex; flex-wrap: wrap; justify-content: space-between; gap: .1rem 1rem; margin-top: .6rem }
.track { flex-basis: 100%; height: .55rem; border-radius: 1rem; background: var(--line); overflow: hidden }
.track span { display: block; height: 100%; background: var(--accent) }
.fewer .track span { background: var(--amber) }

table { border-collapse: collapse; font-size: .9rem; margin: .3rem 0; max-width: 100% }
th, td { border: 1px solid var(--line); padding: .15rem .6rem; text-align: left; vertical-align: top; white-space: pre-wrap }
.examples th { background: var(--wash) }
td.notes { padding: 0; border-inline: 0 }
.measures { width: 100%; overflow-wrap: normal }
.measures th, .measures td { border-width: 1px 0 0; padding: .4rem 1rem .4rem 0; white-space: normal }
.measures thead th { border: 0; color: var(--quiet) }
.measures tbody th { font-weight: 600; width: 29% }
.measures td:first-of-type { white-space: nowrap }
.suffixes, .words { display: flex; flex-wrap: wrap; gap: .4rem 1.25rem; list-style: none; padding: 0; margin: .6rem 0 }
.words { gap: .4rem }
.words button { background: var(--wash); border: 1px solid var(--line); border-radius: 1rem; padding: .1rem .7rem }
.duplicates { columns: 26rem; list-style: none; padding: 0; margin: .6rem 0 0 }
.duplicates > li { break-inside: avoid; padding-bottom: .75rem }
.key { padding-block: .6rem }

#controls { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; align-items: end; gap: .4rem 1rem; padding: .6rem 0 .4rem; margin-bottom: .5rem; background: var(--page); font-size: .9rem }
#controls > label:not(.check) { display: flex; flex-direction: column; flex: 0 1 11rem; min-width: 0 }
#controls > label.wide { flex: 1 1 16rem }
#controls > label:not(.check), legend { font-weight: 600 }
#controls p { flex-basis: 100%; margin: 0; color: var(--quiet) }
#search, select { height: 2.2rem; padding: 0 .5rem; font-weight: 400; background: var(--card); border: 1px solid var(--quiet); border-radius: .4rem }
fieldset { border: 0; margin: 0; padding: 0; display: flex; gap: .75rem }
legend { padding: 0 }
fieldset label, .check { display: flex; align-items: center; gap: .25rem; height: 2.2rem; white-space: nowrap }
[type=radio], [type=checkbox] { margin: 0; accent-color: var(--accent) }

/* Laying out only what is on screen keeps a suite of many thousand steps quick. */
.feature { content-visibility: auto; contain-intrinsic-size: auto 40rem }
.feature > header h3 { font-size: 1.2rem }
.feature header a { color: inherit; text-decoration: none }
.feature header a:hover, .feature header a:focus-visible { text-decoration: underline }
.feature header a:hover::after, .feature header a:focus-visible::after { content: ' #' / ''; color: var(--accent) }
.feature section { margin-top: 1.1rem }
.feature .examples { margin: .5rem 0 0 4.5rem }
.rule { border-left: 3px solid var(--line); padding-left: 1rem }
.description { white-space: pre-wrap; max-width: 50rem }
.keyword { color: var(--quiet); font-weight: 600 }
.tag, .pill { display: inline-block; font-size: .78rem; padding: 0 .5rem; border-radius: 1rem; border: 1px solid var(--line); background: var(--wash); color: var(--text) }
.feature ol { list-style: none; margin: .3rem 0 0; padding: 0 }
.step { display: grid; grid-template-columns: minmax(4.5rem, max-content) minmax(0, 1fr) minmax(0, 1fr) 9rem; align-items: baseline; padding: .2rem 0; border-top: 1px solid var(--wash) }
.step > .keyword { padding-right: .6rem }
.step > table, .step > pre, .step > .note { grid-column: 2 / -1; justify-self: start }
.step > .note { justify-self: stretch }
.chains { justify-self: start; margin-right: 1rem; cursor: help }
.prose, .chains:not(.read), [data-language=sumerish] .chains, [data-language=english] .reading { grid-column: 2 / 4 }
[data-language=sumerish] .reading, [data-language=english] .read { display: none }
.reading span { display: block }
.status { grid-column: 4; display: flex; flex-direction: column; align-items: end; text-align: right }
.definition { font-size: .78rem }
.chains i { font-style: normal }
.value, .header { font-style: italic }
.no-hyphens .chains i { display: inline-block; width: .3rem; visibility: hidden; overflow: hidden; vertical-align: bottom }
.no-hyphens .chains b { text-decoration: underline dotted }
.no-hyphens .chain:not(:last-child) { margin-right: .4rem }
pre { margin: .3rem 0; padding: .4rem .7rem; background: var(--wash); border-radius: .3rem; white-space: pre-wrap }
.note { font-size: .9rem; padding: .25rem .7rem; border-left: 3px solid; border-radius: 0 .3rem .3rem 0 }
.error { border-color: var(--red); background: var(--error-wash) }
.warning { border-color: var(--amber); background: var(--warning-wash) }
.advice { border-color: var(--accent); background: var(--advice-wash) }
.feature :target, .feature:target > header { outline: 2px solid var(--accent); outline-offset: .25rem; border-radius: .2rem }
#breakdown { position: absolute; z-index: 2; width: max-content; max-width: min(28rem, 96vw); padding: .6rem .8rem; font-size: .875rem; background: var(--card); border: 1px solid var(--quiet); border-radius: .5rem; box-shadow: 0 .4rem 1.2rem #0004 }
#breakdown p { border-top: 1px solid var(--line); margin: .35rem 0 0; padding-top: .35rem }
.row { display: grid; grid-template-columns: minmax(9rem, max-content) 1fr; gap: .75rem; align-items: baseline }
.row b { padding-left: 1rem }

@media screen and (max-width: 50rem) {
  html { scroll-padding-top: 1rem }
  main, .top { padding-inline: .75rem }
  .card, .feature { padding: .8rem }
  .columns { display: block }
  #controls { position: static }
  #controls > label:not(.check) { flex: 1 1 8rem }
  .step { grid-template-columns: minmax(3.6rem, max-content) minmax(0, 1fr) }
  .step > :not(.keyword), .step > .chains:not(.read), [data-language] .step > :is(.chains, .reading) { grid-column: 2 }
  .status { flex-flow: row wrap; gap: .5rem }
  .rule { padding-left: .5rem }
  .feature .examples { margin-left: 0 }
  .measures thead { display: none }
  .measures th, .measures td { display: block; padding: 0 }
  .measures td { border: 0 }
  .measures tbody th { margin-top: .5rem; padding-top: .5rem }
}
@page { margin: 1.5cm }
@media print {
  html { font-size: 10pt; print-color-adjust: exact }
  body { background: none }
  main, .top { padding: 0 }
  nav, button.link, #breakdown, #controls > :not(p) { display: none !important }
  #controls { position: static; background: none }
  .feature { content-visibility: visible; border-width: 1px 0 0; border-radius: 0; padding-inline: 0 }
  .step, .note, tr, .scenario, .background { break-inside: avoid }
  h2, header { break-after: avoid }
  ::details-content { content-visibility: visible }
  a { color: inherit; text-decoration: none }
}
`
