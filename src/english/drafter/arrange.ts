// Lays the parts of an English clause out as Sumerish chains, by the conventions of the language guide.
import { toSuffix, type Marker } from '../../parser/step/suffixes.js'
import { LINKS } from '../words/word-lists.js'
import { hasValue, linkChain, type DraftChain } from './chains.js'
import type { EnglishClause } from './clause.js'
import { chainsOfLinked, chainsOfThing, thingsIn, type LinkedThing } from './noun-phrases.js'
import { withParticle } from './phrasal-verbs.js'
import { ARTICLES, PLACES, type Token } from './tokens.js'

/** The most roots that a head may have before its verb gets a chain of its own. */
const MAX_ROOTS = 4
const SEEING = new Set(['see', 'notice', 'observe'])
const GOING = new Set(['go', 'navigate'])
/** After these, "on" and "at" only lead to the object. */
const POINTING = new Set(['click', 'doubleclick', 'tap', 'press', 'look', 'focus', 'hover'])

interface Layout {
  /** The chains up to the head, which is the last. */
  readonly main: DraftChain[]
  /** What follows the head. */
  readonly rest: readonly LinkedThing[]
}

/** Without a marker, the clause is part of a longer step. */
export function arrange(clause: EnglishClause, marker: Marker | undefined): DraftChain[] {
  // "3 times" says how often, and is no object of the verb.
  const [count, unit] = clause.rest.slice(-2)
  const hasVerb = clause.form === 'active' || clause.form === 'passive'
  const isRepeated =
    hasVerb &&
    count?.isNumber &&
    /^times?$/.test(unit?.word ?? '') &&
    !qualifiesCount(clause.rest.at(-3))
  if (isRepeated)
    return [
      ...arrange({ ...clause, rest: clause.rest.slice(0, -2) }, marker),
      { roots: [count.text, 'times'], tail: [] },
    ]
  const { main, rest } = layoutOf(clause, marker ?? (clause.subject.length === 0 ? 'do' : 'is'))
  const head = { ...(main.at(-1) ?? { roots: ['step'], tail: [] }), isLink: false }
  const before = main.slice(0, -1)
  const after = rest.flatMap(chainsOfLinked)
  // "No file exists" negates the whole step.
  const negated =
    clause.negations === 0 && !head.negated
      ? before.find((chain) => chain.negated && !chain.place)
      : undefined
  if (negated) negated.negated = false
  const negations = clause.negations + Number(head.negated === true) + Number(negated !== undefined)
  const extra = Array.from({ length: Math.max(0, negations - 1) }, () => ({
    roots: ['so'],
    tail: [],
    negated: true,
  }))
  const chains = [...before, { ...head, marker, negated: negations > 0 }]
  if (clause.modifiers.includes('can'))
    chains.splice(clause.subject.length > 0 && chains.length > 1 ? 1 : 0, 0, linkChain('can'))
  const adverbs = clause.modifiers.filter((word) => word !== 'can').map(linkChain)

  // A place comes first, as in `Cart-me-go Item-add-do`, unless the values would change their order.
  const [place, next] = after
  const leads =
    place?.place &&
    after.length === 1 &&
    !next &&
    rest.length === 1 &&
    place.roots.some((root) => /^\p{L}/u.test(root)) &&
    !(hasValue(place) && chains.some(hasValue)) &&
    (clause.subject.length === 0 || clause.form !== 'active')
  const context = thingsIn(clause.context).flatMap(chainsOfLinked)
  return [
    ...context,
    ...(leads ? [...after, ...chains] : [...chains, ...after]),
    ...extra,
    ...adverbs,
  ]
}

/** As in "at least 3 times" and "only 3 times". */
function qualifiesCount(token: Token | undefined): boolean {
  const word = token?.word ?? ''
  return /^(?:least|most|than|to|no|not)$/.test(word) || LINKS.has(word)
}

function layoutOf(clause: EnglishClause, marker: Marker): Layout {
  if (clause.form === 'active' || clause.form === 'passive') return layoutOfVerb(clause, marker)
  const things = thingsIn(clause.rest)
  const [first] = things
  const isDirect = first !== undefined && first.link === undefined
  const rest = isDirect ? things.slice(1) : things
  const object = isDirect ? chainsOfThing(withoutAny(first.tokens, clause)) : []
  const subject = subjectChains(clause.subject)
  if (clause.form === 'exists') {
    // `Directory-"x"-is` would say that the directory is "x".
    const isNamed = object.some(
      (chain) =>
        chain.tail[0] !== 'en' &&
        (hasValue(chain) || chain.roots.some((root) => root.startsWith('"'))),
    )
    return { main: isNamed || object.length === 0 ? withWord(object, 'exist') : object, rest }
  }
  if (clause.form === 'have') {
    if (subject.length > 0)
      return { main: object.length > 0 ? [...subject, ...object] : withWord(subject, 'have'), rest }
    const owned = object.find(({ isLink }) => !isLink)
    if (owned && !owned.tail.includes('me'))
      owned.tail.splice(Number(owned.tail[0] === 'en'), 0, 'me')
    return { main: owned ? object : [{ roots: ['have'], tail: ['me'] }], rest }
  }
  // "When I am on the home page" takes me there.
  if (marker === 'do' && first)
    return { main: chainsOfLinked({ ...first, link: 'to' }), rest: things.slice(1) }
  return layoutOfBe(subject, object, things, isDirect)
}

function layoutOfBe(
  subject: DraftChain[],
  complement: DraftChain[],
  things: readonly LinkedThing[],
  isDirect: boolean,
): Layout {
  const [first, ...others] = things
  if (!isDirect) {
    // `Home-page-in-is` says where I am, and `Item Cart-in-is` where the item is.
    if (first && PLACES.has(first.link ?? '') && first.tokens.length > 0)
      return { main: [...subject, ...chainsOfLinked(first)], rest: others }
    return {
      main: subject.length > 0 ? subject : [{ roots: ['self'], tail: ['me'] }],
      rest: things,
    }
  }
  const [only] = complement
  if (subject.length === 0) {
    if (only && !only.isLink && !only.tail.includes('me'))
      only.tail.splice(Number(only.tail[0] === 'en'), 0, 'me')
    return { main: complement, rest: others }
  }
  const [root] = only?.roots ?? []
  const isSingle =
    complement.length === 1 &&
    only?.roots.length === 1 &&
    only.tail.length === 0 &&
    !only.negated &&
    !first?.tokens.some(({ word }) => ARTICLES.has(word))
  const isValue = first?.tokens.every(({ type }) => type === 'value')
  const joins = isSingle && root !== undefined && !(isValue && subject.some(hasValue))
  return {
    main: joins ? withWord(subject, root, false) : [...subject, ...complement],
    rest: others,
  }
}

function layoutOfVerb(clause: EnglishClause, marker: Marker): Layout {
  const { verb, tokens } = withParticle(clause.verb, clause.rest)
  const words = [verb, ...(clause.leadingVerb === undefined ? [] : [clause.leadingVerb])].join('-')
  const subject = subjectChains(clause.subject)
  const things = thingsIn(tokens)
  const [first, ...others] = things
  const isMine = subject.length === 0
  const isDirect =
    first !== undefined &&
    first.tokens.length > 0 &&
    (first.link === undefined || (POINTING.has(verb) && /^(?:on|at|over)$/.test(first.link)))
  if (clause.form === 'passive') {
    return {
      main: isMine ? [{ roots: [words], tail: ['me'] }] : withWord(subject, words),
      rest: things,
    }
  }
  if (GOING.has(words) && first?.link === 'to' && first.tokens.length > 0 && marker === 'do')
    return { main: [...subject, ...chainsOfLinked(first)], rest: others }
  const isSeen = SEEING.has(words) && isMine && marker === 'is'
  if (!isDirect) {
    const main = isMine
      ? [{ roots: [words], tail: marker === 'do' ? [] : ['me'] }]
      : marker === 'do'
        ? [...subject, { roots: [words], tail: [] }]
        : withWord(subject, words)
    return { main, rest: things }
  }
  const object = chainsOfThing(withoutAny(first.tokens, clause))
  const isBareValue = first.tokens.every(({ type }) => type === 'value')
  // `Output-match-is "x"`.
  if (!isMine && isBareValue && marker === 'is')
    return { main: withWord(subject, words), rest: things }
  const [owner, ...afterOwner] = others
  // A negation must reach both: `"a" and "b"-visible-no-is`.
  if (
    isBareValue &&
    /^(?:and|or)$/.test(owner?.link ?? '') &&
    owner?.tokens.length === 1 &&
    owner.tokens[0]?.type === 'value'
  )
    return {
      main: [
        ...subject,
        ...withWord([...object, ...chainsOfLinked(owner)], isSeen ? 'visible' : words),
      ],
      rest: afterOwner,
    }
  const compound =
    owner?.link === 'of' ? compoundOf(object, chainsOfThing(owner.tokens)) : undefined
  return {
    main: [...subject, ...withWord(compound ?? object, isSeen ? 'visible' : words)],
    rest: compound ? afterOwner : others,
  }
}

/** "Not any" is just "no". */
function withoutAny(tokens: readonly Token[], { negations }: EnglishClause): readonly Token[] {
  const rest = tokens.filter(({ word }) => word !== 'any')
  return negations > 0 && rest.length > 0 ? rest : tokens
}

function subjectChains(tokens: readonly Token[]): DraftChain[] {
  const [first, second, ...others] = thingsIn(tokens)
  if (!first) return []
  const thing = chainsOfLinked(first)
  const compound =
    second?.link === 'of' ? compoundOf(thing, chainsOfThing(second.tokens)) : undefined
  return [
    ...(compound ?? [...thing, ...(second ? chainsOfLinked(second) : [])]),
    ...others.flatMap(chainsOfLinked),
  ].map((chain, index) => (index > 0 ? { ...chain, isTrailing: true } : chain))
}

/** "The title of the page" is `Page-title`, where both are plain words. */
function compoundOf(
  things: readonly DraftChain[],
  owners: readonly DraftChain[],
): DraftChain[] | undefined {
  const [[thing], [owner]] = [things, owners]
  if (
    !thing ||
    !owner ||
    things.length + owners.length > 2 ||
    owner.tail.length > 0 ||
    owner.negated ||
    thing.isLink
  )
    return undefined
  const roots = [...owner.roots, ...thing.roots]
  const isPlain =
    roots.every((root) => /^\p{L}/u.test(root)) &&
    !/^(?:list|number|set|pair|kind|type|one|copy|out)$/.test(thing.roots.at(-1) ?? '')
  return isPlain && roots.length < MAX_ROOTS ? [{ ...thing, roots }] : undefined
}

/** The word joins the last chain where that has room and no suffix, and otherwise follows it. */
function withWord(chains: readonly DraftChain[], word: string, isVerb = true): DraftChain[] {
  const last = chains.at(-1)
  const joins =
    last &&
    !last.isLink &&
    !last.isTrailing &&
    !last.place &&
    last.tail.length === 0 &&
    last.roots.length <= MAX_ROOTS &&
    !toSuffix(word.replace(/-.*/, '')) &&
    !(isVerb && word.startsWith('{'))
  return joins
    ? chains.with(-1, { ...last, roots: [...last.roots, word] })
    : [...chains, { roots: [word], tail: [] }]
}
