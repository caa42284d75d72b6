// The reading of a step that does something or asks for something.
import { inflect } from '../words/inflect.js'
import { isMostly } from '../words/word-class.js'
import { SETTERS, THINGS } from '../words/word-lists.js'
import { isIntransitive } from '../words/word.js'
import { conjugate, subjectOf, words, type Clause } from './clause.js'
import {
  isPerson,
  isPlural,
  lastWordOf,
  ownedBy,
  printThing,
  valuesOf,
  withoutValues,
  type Thing,
} from './noun-phrase.js'
import type { Parts } from './parts.js'
import { verbIn, type Pivot } from './pivot.js'

/** "Add item "apple"", or with someone to do it, "the admin logs in". */
export function actionOf(parts: Parts, negated: boolean, polite: boolean): string {
  const { head, preposition } = parts
  const last = lastWordOf(head)
  const pivot =
    preposition &&
    head.items.filter(({ type }) => type === 'word').length === 1 &&
    !(last && isMostly(last, 'verb'))
      ? undefined
      : verbIn(head)
  const clause = pivot && withAgent(parts, pivot)
  if (clause) return words(conjugate(clause, 'is', negated, false), polite && '(please)')
  return words(polite && 'please', negated && 'do not', command(parts, pivot))
}

/** A person acts, unless the verb has nothing else to act on, or the person is named as an owner. */
function withAgent(parts: Parts, { word, thing }: Pivot): Clause | undefined {
  const { before, after, preposition } = parts
  const { verb } = word
  const alone = verb !== undefined && isIntransitive(verb)
  if (
    before &&
    isPerson(before) &&
    (alone ||
      ((thing ?? after) &&
        (valuesOf(before).length === 0 || (thing && valuesOf(thing).length > 0))))
  ) {
    return {
      subject: subjectOf(before),
      verb,
      rest: objectOf({ ...parts, before: undefined }, { word, thing }),
    }
  }
  if (before?.owner && !thing && isPerson(before.owner) && valuesOf(before).length > 0) {
    return {
      subject: subjectOf(before.owner),
      verb,
      rest: objectOf({ ...parts, before: { ...before, owner: undefined } }, { word, thing }),
    }
  }
  if (!alone || before || preposition || !thing || !lastWordOf(thing) || !isPerson(thing))
    return undefined
  return { subject: subjectOf(thing), verb, rest: after && printThing(after) }
}

/** "Could you please view the report", or for a bare thing, "what is my balance". */
export function queryOf(
  parts: Parts,
  negated: boolean,
  polite: boolean,
  acts: boolean,
): { text: string; polite: boolean } {
  const { head, before, after, preposition } = parts
  const pivot = verbIn(head)
  const last = lastWordOf(head)
  const isThing =
    !pivot ||
    (last === pivot.word &&
      (THINGS.has(last.text) || (!pivot.thing && !before && isMostly(last, 'noun'))))
  if (acts || !isThing)
    return {
      text: words('could you', polite && 'please', negated && 'not', command(parts, pivot)),
      polite: false,
    }
  const thing = ownedBy(head, before)
  return {
    text: words(
      'what',
      isPlural(thing) && !preposition ? 'are' : 'is',
      negated && 'not',
      preposition,
      printThing(thing),
      after && `for ${printThing(after)}`,
    ),
    polite,
  }
}

function command(parts: Parts, pivot: Pivot | undefined): string {
  const { head, before, after, preposition } = parts
  const verb = pivot?.word.verb
  if (!verb) {
    const start =
      preposition === undefined ? 'do' : `${preposition === 'to' ? 'go' : 'act'} ${preposition}`
    return words(
      start,
      printThing(head),
      ...[before, after].map((thing) => thing && `with ${printThing(thing)}`),
    )
  }
  if (head.mine && !pivot.thing && !before && !after && !preposition && !head.many)
    return `${verb.prefix}${verb.base} me${verb.particle}`
  return words(inflect(verb, 'base'), objectOf(parts, pivot))
}

function objectOf({ head, before, after, preposition }: Parts, { word, thing }: Pivot): string {
  const rest = words(
    after &&
      (thing && !preposition && !isAmount(after)
        ? `${SETTERS.has(word.text) ? 'to' : 'with'} ${printThing(after)}`
        : printThing(after)),
    !thing && head.mine && 'for me',
    !thing && head.many && '(plural)',
  )
  if (preposition)
    return words(before && printThing(before), rest, preposition, thing && printThing(thing))
  if (!thing)
    return words(
      before && printThing(before),
      before && after && (SETTERS.has(word.text) ? 'to' : 'with'),
      rest,
    )
  if (!lastWordOf(thing) && before)
    return words(
      printThing(before),
      SETTERS.has(word.text) ? 'to' : 'with',
      printThing(thing),
      rest,
    )
  return words(
    SETTERS.has(word.text) ? setting(thing, before) : printThing(ownedBy(thing, before)),
    rest,
  )
}

/** As in "3 times". */
function isAmount({ items }: Thing): boolean {
  return items.length > 1 && items[0]?.type === 'number'
}

function setting(thing: Thing, owner: Thing | undefined): string {
  const [value, ...more] = valuesOf(thing)
  const isAttribute = THINGS.has(lastWordOf(thing)?.text ?? '') || value?.type === 'number'
  if (!value || more.length > 0 || thing.many || !isAttribute || !lastWordOf(thing))
    return printThing(ownedBy(thing, owner))
  return `${printThing(ownedBy(withoutValues(thing), owner))} to ${value.text}`
}
