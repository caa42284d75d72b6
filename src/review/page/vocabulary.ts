import { listOf } from '../../text/lists.js'
import { countOf, withCommas } from '../../text/plurals.js'
import type { Duplicate, Review } from '../model.js'
import { anchorOf, markup, type Markup } from './markup.js'

const COMMON_WORDS = 60

/**
 * The page's Vocabulary section: the likely duplicates, and the suite's words with the rarer ones
 * folded away.
 */
export function wordsView({ vocabulary, duplicates }: Review): Markup {
  const duplicateList = markup`<ul class="duplicates">${duplicates.map(duplicateView)}</ul>`
  const commonWords = vocabulary.slice(0, COMMON_WORDS)
  const rareWords = vocabulary.slice(COMMON_WORDS)
  const rareWordsFold = markup`<details><summary>The rarer ones</summary>${wordListView(rareWords)}</details>`
  return markup`<section id="vocabulary" class="pane" aria-labelledby="vocabulary-title">
    <h2 id="vocabulary-title">Vocabulary</h2>
    <div class="card">
      <h3>${countOf(duplicates.length, 'likely duplicate')}</h3>
      <p class="quiet">Steps that differ only by chain order, a plural or a near spelling. Each needs its own definition. If they mean the same, keep the first, which is used most.</p>
      ${duplicates.length > 0 && duplicateList}
    </div>
    <div class="card">
      <h3>${countOf(vocabulary.length, 'word')}</h3>
      <p class="quiet">With the number of steps that use each. Choose one to search for it.</p>
      ${wordListView(commonWords)}
      ${rareWords.length > 0 && rareWordsFold}
    </div>
  </section>`
}

/** A group of likely duplicates: how they differ, and a link to each. */
function duplicateView({ steps, differBy }: Duplicate): Markup {
  const items = steps.map(
    ({ text, count, path, line }) =>
      markup`<li><a href="#${anchorOf(path, line)}">${text}</a> <span class="quiet">${countOf(count, 'use')}</span></li>`,
  )
  return markup`<li>These differ only by ${listOf(differBy, 'and')}:<ul>${items}</ul></li>`
}

/** Words with their counts, each as a button that searches for it. */
function wordListView(words: Review['vocabulary']): Markup {
  const items = words.map(
    ({ word, count }) =>
      markup`<li><button type="button" data-search="${word}">${word} <span class="quiet">${withCommas(count)}</span></button></li>`,
  )
  return markup`<ul class="words">${items}</ul>`
}
