import { KIND_MEANINGS } from '../../english/explain.js'
import { SUFFIX_NAMES, SUFFIXES } from '../../parser/step/suffixes.js'
import { countOf, listOf, withCommas } from '../../text/excerpt.js'
import type { Review } from '../model.js'
import { anchorOf, markup, type Content, type Markup } from './markup.js'
import { chainsView, noteView } from './step.js'

const COMMON_WORDS = 60

/** The script reads each suffix's meaning and each kind's from here. */
export function keyView(): Markup {
  const suffixes = SUFFIX_NAMES.map((name) => {
    const { colour, meaning, slot } = SUFFIXES[name]
    return markup`<li><code><b class="${colour}">-${name}</b></code> <span id="suffix-${name}" data-slot="${slot}">${meaning}</span></li>`
  })
  return markup`<details class="card key">
    <summary>New to Sumerish? How to read a step</summary>
    <p>A step is a few words, each with short endings that carry the grammar. So ${chainsView('Cart-me Empty-no-is')} is "My cart is not empty". 
    Each step has its English beside it. Point at a step, or reach it with the Tab key, to see it taken apart.</p>
    <ul class="suffixes">${suffixes}</ul>
    <ul>${Object.entries(KIND_MEANINGS).map(([kind, meaning]) => markup`<li id="kind-${kind}">${meaning}</li>`)}</ul>
  </details>`
}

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

export function definitionsView({ definitionNotes }: Review): Content {
  const notes = definitionNotes.map(
    (note) =>
      markup`<div id="${anchorOf(note.path, note.line)}">${noteView(note, ` at ${note.path}:${note.line}`)}</div>`,
  )
  return (
    notes.length > 0 &&
    markup`<section class="feature" id="definitions"><header><h3>In the step definitions</h3>${notes}</header></section>`
  )
}
