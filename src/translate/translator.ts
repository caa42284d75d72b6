// Translates an English step: into the step of a definition that there is, or else into a draft.
import { Twins } from '../english/twins.js'
import { countNegations } from '../english/words/negation.js'
import type { Glossary } from '../english/words/word.js'
import { MAX_PATTERN_LENGTH } from '../limits.js'
import type { Role } from '../parser/step/head.js'
import type { SuiteDefinitions } from '../steps/binding/suite-definitions.js'
import {
  englishOf,
  printDefinition,
  type SourceDefinition,
} from '../steps/definitions/source-definition.js'
import { familyKey, type Pattern } from '../steps/patterns/pattern.js'
import { excerpt } from '../text/excerpt.js'
import { draftWording, type Vocabulary } from './draft-wording.js'
import { cellsOf, rowsOf, type EnglishStep } from './english-step.js'
import { OwnWords } from './own-words.js'
import { toPhrase, type Cells, type Phrase } from './phrase.js'
import { doubtOnNegation } from './read-back.js'
import { isDeed, roleFor } from './role.js'
import { toStatement, type Statement } from './statement.js'
import { hasUnreadTime } from './wait.js'
import { wordingOfReading, type Wording } from './wording.js'
import { Wordings } from './wordings.js'
import { writeStep, type WrittenStep } from './write-step.js'

export interface Translated {
  readonly sumerish: string
  /** It differs from the step's own where the keyword has to change. */
  readonly role: Role
  /** Why it needs a closer look, in sentences. */
  readonly doubts: readonly string[]
  /** The English as it was written, and as it is without its negation and wait. */
  readonly written: Phrase
  readonly statement: Statement
  readonly wording: Wording
  /** For a draft: a definition that says nearly the same. */
  readonly nearMiss?: SourceDefinition | undefined
}

export interface Untranslated {
  readonly sumerish?: undefined
  /** Why there is no translation and what to do about it, in sentences. */
  readonly reason: string
}

export type Translation = Translated | Untranslated

type PlacedStep = EnglishStep & { readonly role: Role }
type Found = WrittenStep & Pick<Translated, 'wording' | 'statement' | 'nearMiss'>

export class Translator {
  private readonly wordings: Wordings
  private readonly vocabulary: Vocabulary
  private readonly twins = new Twins<Pattern>()
  /** The English that each family without a definition has come from first. */
  private readonly englishByFamily = new Map<string, string>()
  private readonly learned = new WeakSet<Wording>()

  constructor(
    private readonly definitions: SuiteDefinitions | undefined,
    glossary: Glossary,
  ) {
    const defined = definitions?.valid.sumerish ?? []
    this.wordings = new Wordings(defined, glossary)
    this.vocabulary = { glossary, ownWords: new OwnWords(glossary) }
    for (const { pattern } of defined) this.noteFamily(pattern)
  }

  translate(step: EnglishStep): Translation {
    const cells = cellsOf(step)
    const written = toPhrase(step.text, cells)
    const reason = whyUntranslatable(written, cells)
    if (reason !== undefined) return { reason }

    const asWritten = toStatement(written, step.role ?? 'Then')
    const role = roleFor(step, asWritten, this.isAction(asWritten))
    const statement = role === step.role ? asWritten : toStatement(written, role)
    if (role === 'Then' && hasUnreadTime(statement.phrase))
      return {
        reason: 'How long it may wait is not clear. Write a limit, as in "within 2 seconds".',
      }
    const placed = { ...step, role }
    const found = this.reuse(statement, placed) ?? this.draft(statement, placed)
    if ('reason' in found) return found
    const doubts = [...found.doubts, ...doubtsOnEnglish(found, step, role)]
    return { ...found, role, written, doubts }
  }

  /** Makes the later steps that say the same get the same family as this translation. */
  learn({ wording, statement }: Translated): void {
    if (wording.definition || this.learned.has(wording)) return
    this.addUndefined(wording)
    const key = familyKey(wording.pattern.shape)
    if (!this.englishByFamily.has(key)) this.englishByFamily.set(key, statement.phrase.words)
  }

  /** Takes in a family that the suite has Sumerish steps of, but no definition yet. */
  learnFamily(pattern: Pattern, role: Role): void {
    const wording = wordingOfReading(pattern, role, this.vocabulary.glossary)
    if (wording) this.addUndefined(wording)
    else this.noteFamily(pattern)
  }

  private addUndefined(wording: Wording): void {
    this.learned.add(wording)
    this.wordings.add(wording)
    this.noteFamily(wording.pattern)
  }

  private noteFamily(pattern: Pattern): void {
    this.twins.add(pattern)
    this.vocabulary.ownWords.learn(pattern.shape)
  }

  private isAction(statement: Statement): boolean {
    const matches = isDeed(statement) ? this.wordings.matching(statement, 'When') : []
    const kinds = matches.map(({ wording }) => wording.pattern.head.kind)
    return kinds.length > 0 && kinds.every((kind) => kind === 'action' || kind === 'query')
  }

  /** The step of a family that the suite has, and that says the same. */
  private reuse(statement: Statement, step: PlacedStep): Found | undefined {
    const choices = this.wordings.matching(statement, step.role).flatMap((match) => {
      const written = writeStep(match, step, this.definitions)
      return written ? { ...written, ...match } : []
    })
    const [best, second] = choices.sort((a, b) => rankOf(b) - rankOf(a))
    if (!best || !second?.wording.definition || second.sumerish === best.sumerish) return best
    if (rankOf(second) < rankOf(best)) return best
    const doubt = `${printDefinition(second.wording.definition)} says the same.`
    return { ...best, doubts: [...best.doubts, doubt] }
  }

  private draft(statement: Statement, step: PlacedStep): Found | Untranslated {
    const drafted = draftWording(statement, step.role, this.vocabulary)
    if (!drafted)
      return { reason: 'No valid step says all of it. Reword it, or write it in Sumerish.' }
    if (statement.isNegated && drafted.pattern.form.negated)
      return { reason: 'It has two negations, and a step has one. Say what is so.' }

    const wording = this.withSuitesForm(drafted)
    const written = writeStep({ wording, statement }, step, this.definitions)
    if (!written)
      return {
        reason:
          'One of its values or cells can’t stand in a step, such as a text with both kinds of quote.',
      }

    // Only the team can say whether other words mean the same.
    const [firstRow = ''] = rowsOf(written.sumerish, step)
    const family = this.definitions?.binder.matching(firstRow).flatMap((entry) => entry.definitions)
    const worded = family?.find((definition) => englishOf(definition) !== undefined)
    if (worded) {
      const english = excerpt(englishOf(worded) ?? '')
      return {
        reason: `It is near to ${english}, the English of ${printDefinition(worded)}. If it means that, write ${excerpt(written.sumerish)}. Otherwise reword it.`,
      }
    }
    const nearMiss = family?.length ? undefined : this.nearMiss(statement, step.role)
    return { ...written, wording, statement, nearMiss }
  }

  /** A draft in the form that the suite has for the same fact, with a doubt if other English has it. */
  private withSuitesForm(draft: Wording): Wording {
    const [twin] = this.twins.of(draft.pattern)
    const pattern = twin ? { ...twin.item, form: draft.pattern.form } : draft.pattern
    const slots = draft.slots.map(({ parameters }) => ({
      parameters: parameters.map((index) => twin?.valueOrder.indexOf(index) ?? index),
    }))
    const other = this.englishByFamily.get(familyKey(pattern.shape))
    const isShared = other !== undefined && other !== draft.statement.phrase.words
    const sharing = isShared ? [`It gets the same step as ${excerpt(other)}.`] : []
    return { ...draft, pattern, slots, doubts: [...(draft.doubts ?? []), ...sharing] }
  }

  private nearMiss(statement: Statement, role: Role): SourceDefinition | undefined {
    const side = role === 'Then' ? 'check' : 'doer'
    const definitions = this.wordings.near(statement).map(({ definition }) => definition)
    return definitions.find((definition) => role === 'Given' || definition?.side === side)
  }
}

/** A step that runs counts most. Under Given, a doer counts for more than a check. */
function rankOf({ runs, wording, statement }: Found): number {
  const hasSameTense = wording.statement.clause.isPast === statement.clause.isPast
  const hasOwnEnglish = wording.definition && englishOf(wording.definition) !== undefined
  const merits = [runs === 'doer', runs !== 'nothing', hasOwnEnglish, hasSameTense]
  return merits.reduce((rank: number, merit) => rank * 2 + Number(merit === true), 0)
}

function whyUntranslatable({ words, values }: Phrase, cells: Cells): string | undefined {
  if (words.length > MAX_PATTERN_LENGTH) return 'It is too long for a step. Split it.'
  const negating = values.find(({ content, isQuoted }) => {
    const column = isQuoted ? [] : (cells.get(content) ?? [])
    return column.some((cell) => countNegations(cell) > 0)
  })
  if (!negating) return undefined
  return `A cell of ${negating.content} has a negation, which would become a mere value. Give those rows a scenario of their own, or put the placeholder in quotes.`
}

function doubtsOnEnglish({ statement, wording }: Found, step: EnglishStep, role: Role): string[] {
  const doubts: string[] = []
  const isInverted = statement.isNegated !== wording.statement.isNegated
  const onNegation = isInverted ? doubtOnNegation(statement) : undefined
  if (onNegation !== undefined) doubts.push(onNegation)
  if (role !== step.role) doubts.push(`It reads like a ${role}, so it gets that keyword.`)
  const mayAct = role === 'Then' && !wording.definition && statement.clause.subject.length === 0
  if (mayAct && isDeed(statement)) doubts.push('It becomes a check. If it acts, make it a When.')
  return doubts
}
