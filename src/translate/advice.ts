// The translation of one step, as a finding or `explain` gives it.
import type { Glossary } from '../english/words/word.js'
import type { SuiteDefinitions } from '../steps/binding/suite-definitions.js'
import { whoServesEnglish } from './english-definitions.js'
import type { EnglishStep } from './english-step.js'
import { offerNearMiss } from './summary.js'
import { Translator, type Translated } from './translator.js'

export interface Advice {
  readonly translated: Translated | undefined
  /** What to do about the step, in sentences. */
  readonly remedy: string
}

export class Adviser {
  /** It is made on first use, since it reads every definition. */
  private translator: Translator | undefined

  constructor(
    private readonly definitions: SuiteDefinitions | undefined,
    private readonly glossary: Glossary,
  ) {}

  adviseOn(step: EnglishStep): Advice {
    const server = whoServesEnglish(step, this.definitions)
    if (server.kind === 'english') {
      const remedy = "An English definition serves it. 'sumerish migrate' moves both to Sumerish."
      return { translated: undefined, remedy }
    }
    if (server.kind === 'unknown') return { translated: undefined, remedy: server.reason }

    this.translator ??= new Translator(this.definitions, this.glossary)
    const translation = this.translator.translate(step)
    if (translation.sumerish === undefined)
      return { translated: undefined, remedy: translation.reason }
    const { sumerish, role, doubts } = translation
    const keyword = role === step.role ? '' : `${role} `
    const sentences = [
      `Write '${keyword}${sumerish}', or run 'sumerish translate --write'.`,
      doubts.length > 0 ? 'It is doubtful.' : '',
      ...doubts,
      offerNearMiss(translation),
    ]
    return { translated: translation, remedy: sentences.filter(Boolean).join(' ') }
  }
}
