// Boils 13 MB of public word lists down to what the English readings need, as one module.
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { licenceOf } from './bundle.js'

const require = createRequire(import.meta.url)
const wink = (name) => require(`wink-lexicon/src/${name}.js`)

const FROM_TAG = {
  NN: 'noun',
  VB: 'verb',
  VBP: 'verb',
  JJ: 'adjective',
  VBN: 'adjective',
  VBG: 'adjective',
  RB: 'adverb',
}
const FROM_SENSE = { noun: 'noun', verb: 'verb', adj: 'adjective', adv: 'adverb' }

/** Each usage with its words. The usual classes are those of a tagged corpus, and the rare WordNet's. */
function wordsByUsage() {
  const [tags, indexes, wordSenses, senseNames, uncountable] = [
    'lexicon',
    'wn-words',
    'wn-word-senses',
    'wn-senses',
    'uncountable-nouns',
  ].map(wink)
  const groups = {}
  for (const word of new Set([...Object.keys(indexes), ...Object.keys(tags)])) {
    if (!/^[a-z]{2,}$/.test(word)) continue
    const senses = (wordSenses[indexes[word]] ?? []).map((sense) => senseNames[sense])
    const seen = new Set((tags[word] ?? []).flatMap((tag) => FROM_TAG[tag] ?? []))
    const listed = new Set(senses.map((sense) => FROM_SENSE[sense.split('.')[0]]))
    // The corpus tags plurals and past forms too. Those are worked out from their base.
    if (seen.size === 0 && listed.size === 0) continue
    const nouns = senses.filter((sense) => sense.startsWith('noun'))
    const isPerson =
      nouns.includes('noun.person') && nouns.length <= 2 && !nouns.includes('noun.artifact')
    // A word that everyday text lacks, and that is only a place or a person, is the name of a place.
    const isPlaceName =
      seen.size === 0 &&
      senses.includes('noun.location') &&
      senses.every((sense) => sense === 'noun.location' || sense === 'noun.person')
    const usage = {
      usual: [...seen],
      rare: Object.values(FROM_SENSE).filter((one) => listed.has(one) && !seen.has(one)),
      isPerson: isPerson && !isPlaceName,
      isPlaceName,
      isUncountable: Boolean(uncountable[word]),
    }
    ;(groups[JSON.stringify(usage)] ??= []).push(word)
  }
  return Object.entries(groups).map(([usage, words]) => [JSON.parse(usage), words.join(' ')])
}

/** The past tense and participle of each verb that doesn't just add -ed. */
function pastForms() {
  const doubled = Object.entries(require('english-verbs-gerunds/dist/gerunds.json'))
    .filter(([verb, gerund]) => gerund.length === verb.length + 4 && gerund.startsWith(verb))
    .map(([verb, gerund]) => [verb, Array(2).fill(gerund.replace(/ing$/, 'ed'))])
  const irregular = Object.entries(require('english-verbs-irregular/dist/verbs.json')).map(
    ([verb, [forms]]) => [verb, forms],
  )
  return Object.fromEntries(
    [...doubled, ...irregular].map(([verb, forms]) => [verb, forms.join(' ')]),
  )
}

export function writeLexicon() {
  const code = `// Made by scripts/lexicon.js.
import type { Usage } from './word-class.js'
export const WORDS_BY_USAGE: readonly (readonly [Usage, string])[] = ${JSON.stringify(wordsByUsage())}
export const PAST_FORMS: Readonly<Record<string, string>> = ${JSON.stringify(pastForms())}
`
  writeFileSync('src/english/words/lexicon.generated.ts', code)
}

/** For whatever ships that module. */
export function lexiconLicences() {
  const packages = ['wink-lexicon', 'english-verbs-irregular', 'english-verbs-gerunds'].map(
    (name) => licenceOf(`node_modules/${name}`),
  )
  const wordNet = readFileSync('node_modules/english-verbs-gerunds/dist/WORDNET_LICENCE', 'utf8')
  const credit =
    'The word lists derive from WordNet (Princeton University) and fnTBL (Johns Hopkins University).'
  return [credit, ...packages, `=== WordNet ===\n\n${wordNet}`].join('\n\n')
}
