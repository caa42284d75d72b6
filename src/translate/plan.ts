// Plans the translation of a suite: each English step, the new text of each file, and the stubs.
import type * as Gherkin from '@cucumber/messages'
import type { Glossary } from '../english/words/word.js'
import { isEnglishStep } from '../grammar/english-step.js'
import { correctKeywords } from '../parser/gherkin/correct-keywords.js'
import { placeOfStep, type FeatureFile, type FeatureStep } from '../parser/gherkin/feature.js'
import { textsOf } from '../parser/gherkin/outline.js'
import type { Role } from '../parser/step/head.js'
import { argumentsOf, toRequest, type CheckedUse } from '../steps/binding/step-use.js'
import type { SuiteDefinitions } from '../steps/binding/suite-definitions.js'
import { familyKey } from '../steps/patterns/pattern.js'
import { planStubs } from '../steps/stubs/plan-stubs.js'
import { patternFor, type Stub } from '../steps/stubs/stub.js'
import { groupBy } from '../text/lists.js'
import { rowsOf, toEnglishStep, type EnglishStep } from './english-step.js'
import { whoServesEnglish, type Server } from './english-definitions.js'
import { toPhrase } from './phrase.js'
import { englishForStub } from './stub-english.js'
import { Translator, type Translated, type Translation } from './translator.js'

export interface Feature {
  readonly path: string
  readonly file: FeatureFile
}

/** An English step at its place. */
export interface Entry<Result extends Translation = Translation> {
  readonly path: string
  readonly node: Gherkin.Step
  readonly step: EnglishStep
  readonly translation: Result
}

export interface PlannedStub extends Stub {
  /** The feature that needs it first. */
  readonly featurePath: string
}

export interface TranslationPlan {
  /** In the order of the files and their lines. */
  readonly entries: readonly Entry[]
  /** How many English steps have an English definition. */
  readonly servedInEnglish: number
  /** The new text of each file that changes. */
  readonly texts: ReadonlyMap<string, string>
  readonly stubs: readonly PlannedStub[]
}

export function planTranslation(
  features: readonly Feature[],
  definitions: SuiteDefinitions,
  glossary: Glossary,
): TranslationPlan {
  const translator = new Translator(definitions, glossary)
  const { english, otherUses, servedInEnglish } = sortSteps(features, definitions)
  learnUndefinedFamilies(translator, otherUses, definitions)
  const translated = translateTogether(translator, english)
  const { stubs, blocked } = stubsFor(translated.filter(isTranslated), otherUses, definitions)

  const reason = 'Its definition would also match a step that another definition serves. Reword it.'
  const entries = translated.map((entry) =>
    blocked.has(entry) ? { ...entry, translation: { reason } } : entry,
  )
  return { entries, servedInEnglish, stubs, texts: rewrite(features, entries.filter(isTranslated)) }
}

export function isTranslated(entry: Entry): entry is Entry<Translated> {
  return entry.translation.sumerish !== undefined
}

type Pending = Omit<Entry, 'translation'> & { readonly server: Server }

/** Parts the steps that are to be translated from all others, which no stub must make ambiguous. */
function sortSteps(
  features: readonly Feature[],
  definitions: SuiteDefinitions,
): { english: Pending[]; otherUses: CheckedUse[]; servedInEnglish: number } {
  const english: Pending[] = []
  const otherUses: CheckedUse[] = []
  let servedInEnglish = 0
  const isEnglishByText = new Map<string, boolean>()
  const isEnglish = (text: string): boolean => {
    if (!isEnglishByText.has(text)) isEnglishByText.set(text, isEnglishStep(text))
    return isEnglishByText.get(text) === true
  }
  for (const { path, file } of features) {
    for (const featureStep of file.blocks.flatMap((block) => block.steps)) {
      const step = toEnglishStep(featureStep)
      // An outline's suffixes may all be in its cells.
      const isInEnglish = isEnglish(step.text) && rowsOf(step.text, step).some(isEnglish)
      const server = isInEnglish ? whoServesEnglish(step, definitions) : undefined
      if (server?.kind === 'english') servedInEnglish++
      if (server && server.kind !== 'english')
        english.push({ path, node: featureStep.node, step, server })
      else otherUses.push(...usesOf(featureStep))
    }
  }
  return { english, otherUses, servedInEnglish }
}

function usesOf(step: FeatureStep): CheckedUse[] {
  const { role, node } = step
  return textsOf(step).map((text) => ({ text, role, arguments: argumentsOf(node), sound: false }))
}

function learnUndefinedFamilies(
  translator: Translator,
  uses: readonly CheckedUse[],
  definitions: SuiteDefinitions,
): void {
  const seen = new Set<string>()
  for (const use of uses) {
    const request = definitions.bind(use).definitions.length === 0 ? toRequest(use) : undefined
    const pattern = request && patternFor(request)
    if (!pattern || seen.has(familyKey(pattern.shape))) continue
    seen.add(familyKey(pattern.shape))
    translator.learnFamily(pattern, use.role ?? 'Then')
  }
}

/** A Given can share the action of a When, and a Then the state of a Given, but not the other way. */
const TURNS: readonly (Role | undefined)[] = ['When', 'Given', 'Then', undefined]

/** Translates steps so that those that say the same get one family. They keep their order. */
function translateTogether(translator: Translator, pending: readonly Pending[]): Entry[] {
  const keyOf = ({ step, node, path }: Pending): string => {
    const place = step.examples.length > 0 ? `${path}:${node.location.line}` : ''
    return [step.role, step.inheritsRole, step.arguments, place, step.text].join('\n')
  }
  const distinct = new Map(pending.map((entry) => [keyOf(entry), entry]))
  // A family with a text can take a number too, so steps with fewer numbers go first.
  const inTurn = [...distinct]
    .map(([key, entry]) => {
      const numbers = toPhrase(entry.step.text).values.filter(({ isNumber }) => isNumber).length
      return { key, entry, turn: TURNS.indexOf(entry.step.role), numbers }
    })
    .sort((a, b) => a.turn - b.turn || a.numbers - b.numbers)

  const translations = new Map<string, Translation>()
  for (const { key, entry } of inTurn) {
    const { server, step } = entry
    const translation = server.kind === 'unknown' ? server : translator.translate(step)
    if ('sumerish' in translation && translation.sumerish !== undefined)
      translator.learn(translation)
    translations.set(key, translation)
  }
  return pending.flatMap((entry) => {
    const translation = translations.get(keyOf(entry))
    return translation ? { ...entry, translation } : []
  })
}

/** The stubs that the translated steps need, each with its English, and the steps that can get none. */
function stubsFor(
  entries: readonly Entry<Translated>[],
  otherUses: readonly CheckedUse[],
  definitions: SuiteDefinitions,
): { stubs: PlannedStub[]; blocked: Set<Entry> } {
  const entriesByTranslation = groupBy(entries, ({ translation }) => translation)
  const entryByUse = new Map<CheckedUse, Entry<Translated>>()
  for (const [{ sumerish, role }, [entry]] of entriesByTranslation) {
    if (!entry) continue
    for (const text of rowsOf(sumerish, entry.step))
      entryByUse.set({ text, role, arguments: entry.step.arguments, sound: true }, entry)
  }
  const plan = planStubs([...entryByUse.keys(), ...otherUses], definitions.valid)
  const stubs = plan.stubs.map((stub) => {
    const served = [...new Set(stub.uses.flatMap((use) => entryByUse.get(use) ?? []))]
    const samples = served.map(({ step, translation }) => ({ english: step.text, translation }))
    const english = englishForStub(stub.pattern, samples, definitions.binder.matchers)
    return { ...stub, english, featurePath: served[0]?.path ?? '' }
  })
  const blockedTexts = new Set(plan.blocked)
  const blocked = [...entryByUse]
    .filter(([{ text }]) => blockedTexts.has(text))
    .flatMap(([, { translation }]) => entriesByTranslation.get(translation) ?? [])
  return { stubs, blocked: new Set(blocked) }
}

function rewrite(
  features: readonly Feature[],
  entries: readonly Entry<Translated>[],
): Map<string, string> {
  const entriesByPath = groupBy(entries, ({ path }) => path)
  const texts = new Map<string, string>()
  for (const { path, file } of features) {
    const own = entriesByPath.get(path)
    if (!own) continue
    const roles = new Map(own.map(({ node, translation }) => [node, translation.role]))
    const textEdits = own.map(({ node, translation }) => ({
      ...placeOfStep(file.source, node),
      text: translation.sumerish,
    }))
    const keywordEdits = correctKeywords(file, (node) => roles.get(node))
    texts.set(path, file.source.edit([...textEdits, ...keywordEdits]))
  }
  return texts
}
