// The key for newcomers: what each suffix and each kind of step means.
import { KIND_MEANINGS } from '../../explain/explain.js'
import { SUFFIX_NAMES, SUFFIXES } from '../../parser/step/suffixes.js'
import { markup, type Markup } from './markup.js'

/**
 * The folded key to Sumerish. The tooltip's script reads the meanings of suffixes and kinds from
 * it, by their ids.
 */
export function keyView(): Markup {
  const suffixes = SUFFIX_NAMES.map((name) => {
    const { colour, meaning, slot } = SUFFIXES[name]
    return markup`<li><code><b class="${colour}">-${name}</b></code> <span id="suffix-${name}" data-slot="${slot}">${meaning}</span></li>`
  })
  const kinds = Object.entries(KIND_MEANINGS).map(
    ([kind, { name, meaning }]) => markup`<li id="kind-${kind}">${name}: ${meaning}</li>`,
  )
  return markup`<details class="key">
    <summary>Generated English can be wrong. How to read a step</summary>
    <div class="card">
    <p>A step is a few words, each with short endings that carry the grammar. So <code class="chains">Cart-me Empty-no-is</code> is "My cart is not empty". 
    Each step has its English beside it. Point at a step, or reach it with the Tab key, to see it taken apart.</p>
    <p>Where a step's definition has no English from your team, general rules generate it. A reading can also be marked <em>literal</em>. The step's words in their order, where the rules would have to guess.</p>
    <ul class="suffixes">${suffixes}</ul>
    <ul>${kinds}</ul>
    </div>
  </details>`
}
