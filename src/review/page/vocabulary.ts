import { listOf } from '../../text/lists.js'
import { countOf, withCommas } from '../../text/plurals.js'
import type { Review } from '../model.js'
import { anchorOf, markup, type Markup } from './markup.js'

const COMMON_WORDS = 60

export function wordsView({ vocabulary, duplicates }: Review): Markup {
  const cloud = (words: Review['vocabulary']): Markup =>
    markup`<ul class="words">${words.map(({ word, count }) => markup`<li><button type="button" data-search="${word}">${word} <span class="quiet">${withCommas(count)}</span></button></li>`)}</ul>`
  const groups = duplicates.map(({ steps, differBy }) => {
    const items = steps.map(
      ({ text, count, path, line }) =>
        markup`<li><a href="#${anchorOf(path, line)}">${text}</a> <span class="quiet">${countOf(count, 'use')}</span></li>`,
    )
    return markup`<li>These differ only by ${listOf(differBy, 'and')}:<ul>${items}</ul></li>`
  })
  return markup`<section id="vocabulary" aria-labelledby="vocabulary-title">
    <h2 id="vocabulary-title">Vocabulary</h2>
    <div class="card">
      <h3>${countOf(duplicates.length, 'likely duplicate')}</h3>
      <p class="quiet">Steps that differ only by chain order, a plural or a near spelling. Each needs its own definition. If they mean the same, keep the first, which is used most.</p>
      ${groups.length > 0 && markup`<ul class="duplicates">${groups}</ul>`}
    </div>
    <div class="card">
      <h3>${countOf(vocabulary.length, 'word')}</h3>
      <p class="quiet">With the number of steps that use each. Choose one to search for it.</p>
      ${cloud(vocabulary.slice(0, COMMON_WORDS))}
      ${vocabulary.length > COMMON_WORDS && markup`<details><summary>The rarer ones</summary>${cloud(vocabulary.slice(COMMON_WORDS))}</details>`}
    </div>
  </section>`
}
