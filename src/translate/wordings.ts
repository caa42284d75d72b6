// The English that a suite already has steps for, and the search in it.
import { isGrammarWord } from '../english/drafter/tokens.js'
import type { Glossary } from '../english/words/word.js'
import type { Role } from '../parser/step/head.js'
import { englishOf, type SumerishDefinition } from '../steps/definitions/source-definition.js'
import { fillNumbers } from '../steps/patterns/numbered-values.js'
import { addTo } from '../text/lists.js'
import { lemmasMissing, lemmasOf } from './lemmas.js'
import { quote, reword, type Phrase } from './phrase.js'
import { toStatement, type Statement } from './statement.js'
import { hasBareValues, wordingOfEnglish, wordingOfReading, type Wording } from './wording.js'

/** A wording that says what a step says, with the step taken apart to fit that wording. */
export interface Match {
  readonly wording: Wording
  readonly statement: Statement
}

/** The least share of their words that a step and a near miss have in common. */
const NEAR = 0.6

export class Wordings {
  private readonly byGist = new Map<string, Wording[]>()
  private readonly definedByLemma = new Map<string, Wording[]>()
  private readonly lemmasByWording = new Map<Wording, Set<string>>()

  /** The teams' own English comes first, and so counts for more than a reading by the rules. */
  constructor(definitions: readonly SumerishDefinition[], glossary: Glossary) {
    for (const definition of definitions) {
      const english = englishOf(definition)
      if (english === undefined) continue
      this.add({ ...wordingOfEnglish(english, definition.pattern, definition.definer), definition })
    }
    for (const definition of definitions) {
      const wording = wordingOfReading(definition.pattern, definition.definer, glossary)
      if (wording) this.add({ ...wording, definition })
    }
  }

  add(wording: Wording): void {
    addTo(this.byGist, wording.statement.gist, wording)
    if (!wording.definition) return
    const lemmas = lemmasOf(wording.statement.phrase.words)
    this.lemmasByWording.set(wording, lemmas)
    for (const lemma of lemmas) addTo(this.definedByLemma, lemma, wording)
  }

  /** The wordings that say the same, give or take "should", articles, tense, a negation or a wait. */
  matching(statement: Statement, role: Role): Match[] {
    const sameGist = this.byGist.get(statement.gist) ?? []
    const matches = sameGist.map((wording) => ({ wording, statement }))
    if (sameGist.some(({ definition }) => definition)) return matches
    return [...this.matchingWithBareValues(statement, role), ...matches]
  }

  /** The defined wordings that have most of a statement's words, the nearest first. */
  near(statement: Statement): Wording[] {
    const lemmas = lemmasOf(statement.phrase.words)
    return [...this.countSharedLemmas(lemmas)]
      .map(([wording, shared]) => {
        const most = Math.max(lemmas.size, this.lemmasByWording.get(wording)?.size ?? 0)
        return { wording, share: shared / most }
      })
      .filter(({ share }) => share >= NEAR)
      .sort((a, b) => b.share - a.share)
      .map(({ wording }) => wording)
  }

  /** Matches "I pick the red cart" to "I pick the {1} cart", by taking "red" for a value. */
  private matchingWithBareValues(statement: Statement, role: Role): Match[] {
    const sharedCounts = this.countSharedLemmas(lemmasOf(statement.phrase.words))
    return [...sharedCounts].flatMap(([wording, shared]) => {
      const lemmas = this.lemmasByWording.get(wording)
      if (lemmas?.size !== shared || !hasBareValues(wording.pattern)) return []
      const { phrase, gist } = toStatement(withOtherWordsAsValues(statement.phrase, lemmas), role)
      if (gist !== wording.statement.gist) return []
      return { wording, statement: { ...statement, phrase, gist } }
    })
  }

  private countSharedLemmas(lemmas: ReadonlySet<string>): Map<Wording, number> {
    const counts = new Map<Wording, number>()
    for (const lemma of lemmas) {
      for (const wording of this.definedByLemma.get(lemma) ?? [])
        counts.set(wording, (counts.get(wording) ?? 0) + 1)
    }
    return counts
  }
}

/** Makes a value of each run of words that are not among the lemmas. */
function withOtherWordsAsValues(phrase: Phrase, lemmas: ReadonlySet<string>): Phrase {
  const isOther = (word: string): boolean =>
    !isGrammarWord(word.toLowerCase()) && lemmasMissing(lemmasOf(word), lemmas).length > 0
  const values = [...phrase.values]
  const words: string[] = []
  let run: string[] = []
  // The empty word at the end closes the last run.
  for (const word of [...phrase.words.split(' '), '']) {
    if (isOther(word)) {
      run.push(word)
      continue
    }
    if (run.length > 0) {
      const content = fillNumbers(run.join(' '), (number) => values[number - 1]?.content ?? '')
      values.push({ text: quote(content), content, isNumber: false, isQuoted: false })
      words.push(`{${values.length}}`)
    }
    run = []
    words.push(word)
  }
  return reword({ words: '', values }, words.join(' '))
}
