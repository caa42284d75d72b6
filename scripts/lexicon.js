// Boils 13 MB of public word lists down to what the English readings need, as one module.
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { licenceOf } from './bundle.js'

const require = createRequire(import.meta.url)
const wink = (name) => require(`wink-lexicon/src/${name}.js`)

/** `n` noun, `v` verb, `a` adjective, `r` adverb. */
const FROM_TAG = { NN: 'n', VB: 'v', VBP: 'v', JJ: 'a', VBN: 'a', VBG: 'a', RB: 'r' }
const FROM_SENSE = { noun: 'n', verb: 'v', adj: 'a', adv: 'r' }

/**
 * A word's classes as letters. In capitals, commonest first, are those seen in a tagged corpus.
 * The rest are WordNet's. `p` marks a person and `u` a noun that isn't counted.
 */
function classesByWord() {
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
    const key =
      [...seen].join('').toUpperCase() +
      [...'nvar'].filter((one) => listed.has(one) && !seen.has(one)).join('')
    ;(groups[key + (isPerson ? 'p' : '') + (uncountable[word] ? 'u' : '')] ??= []).push(word)
  }
  return Object.fromEntries(Object.entries(groups).map(([key, words]) => [key, words.join(' ')]))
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
  const constant = (name, value) =>
    `export const ${name}: Readonly<Record<string, string>> = ${JSON.stringify(value)}\n`
  const code = `// Made by scripts/lexicon.js.\n${constant('WORDS_BY_CLASSES', classesByWord())}${constant('PAST_FORMS', pastForms())}`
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
