// The grammar again, for the compiler. It refuses only what would be refused on load, and a test
// holds the two together. It can't list every symbol of Unicode, so a rare one is refused only then.
import type { FINAL_PUNCTUATION } from '../parser/step/characters.js'
import type { BOUND_WORDS, COLLISIONS, SET_PHRASES } from '../parser/step/loose-words.js'
import type { Marker, Suffix, SUFFIXES } from '../parser/step/suffixes.js'
import type { ParameterTypes } from './parameter-types.js'

/** What the compiler knows of a pattern. */
export interface PatternFacts {
  /** Why the pattern is refused, or `never`. */
  readonly error: string
  /** The suffixes of the pattern's head. */
  readonly suffixes: string
  /** The names of its parameter types. */
  readonly names: string[]
}

/** The facts of the pattern `P`, when the function `D` defines it. */
export type ReadPattern<D, P extends string> = string extends P
  ? { error: never; suffixes: never; names: [] }
  : Trim<P> extends `[${infer Header}]:${infer Rest}`
    ? ReadSentence<D, Unquoted<Rest>, HeaderError<Lowercase<Header>>>
    : ReadSentence<D, Unquoted<Trim<P>>, never>

type Trim<P> = P extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : P

type HeaderError<Parts> = Parts extends `${infer Part}/${infer Rest}`
  ? HeaderError<Part> | HeaderError<Rest>
  : Parts extends `${string}{${string}`
    ? 'a header has no parameter: read the scope with scope(this)'
    : Trim<Parts> extends ''
      ? 'a part of the header is empty'
      : UnitOfWindow<Trim<Parts>> extends 'ms' | 's' | 'm' | 'h' | 'sec' | 'min'
        ? 'a pattern has no window: put it in the step'
        : never

/** What follows the number in a part of a header. A bare `30` is nearly a window, and `for 2` a scope. */
type UnitOfWindow<Part> = Part extends `${'by' | 'for'} ${Digit}${infer Rest}`
  ? Trim<AfterNumber<Rest>>
  : Part extends `${Digit}${infer Rest}`
    ? Trim<AfterNumber<Rest>> extends ''
      ? 'ms'
      : Trim<AfterNumber<Rest>>
    : ''

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'
type AfterDigits<Text> = Text extends `${Digit}${infer Rest}` ? AfterDigits<Rest> : Text
type AfterNumber<Text> =
  AfterDigits<Text> extends `.${Digit}${infer Rest}` ? AfterDigits<Rest> : AfterDigits<Text>

/** Each quoted value becomes `""`, so that nothing in it is read as a suffix or a parameter. */
type Unquoted<P> = P extends `${string}${'"' | "'"}${string}` ? Blank<WithoutEscapes<P>> : P

/** An escape becomes a character that can stand only in quotes. */
type WithoutEscapes<P> = P extends `${infer Before}\\${string}${infer After}`
  ? WithoutEscapes<`${Before}#${After}`>
  : P

type Blank<P> = P extends `${infer Before}"${string}"${infer After}`
  ? Before extends `${string}'${string}`
    ? BlankSingle<P>
    : `${Before}""${Blank<After>}`
  : BlankSingle<P>

type BlankSingle<P> = P extends `${infer Before}'${string}'${infer After}`
  ? `${Before}""${Blank<After>}`
  : P

type Names<P> = P extends `${string}{${infer Name}}${infer Rest}` ? [Name, ...Names<Rest>] : []

/** A parameter becomes a value, apart from `{word}`, which can't follow a suffix. */
type WithoutNames<P> = P extends `${infer Before}{${infer Name}}${infer After}`
  ? `${Before}${Name extends 'word' ? '{}' : '""'}${WithoutNames<After>}`
  : P

type WithoutEnding<P> = P extends `${infer Rest}${Characters<typeof FINAL_PUNCTUATION>}`
  ? Rest extends `${string} `
    ? P
    : Rest
  : P

/** A set phrase becomes a plain word. */
type WithoutPhrases<P extends string, Phrases = typeof SET_PHRASES> = Phrases extends readonly [
  infer Phrase extends string,
  ...infer Rest,
]
  ? ` ${P} ` extends `${infer Before} ${Phrase} ${infer After}`
    ? WithoutPhrases<`${Before} phrase ${After}`, Phrases>
    : WithoutPhrases<P, Rest>
  : P

type ReadSentence<
  D,
  P,
  Header,
  N extends string[] = Names<P>,
  C extends Chains = ReadChains<WithoutPhrases<Lowercase<WithoutEnding<WithoutNames<P>> & string>>>,
> = {
  error: First<[Header, UnknownName<N[number]>, C['error'], HeadError<D, C>]>
  suffixes: C['heads'][number]
  names: N
}

type First<Errors> = Errors extends [infer Error extends string, ...infer Rest]
  ? [Error] extends [never]
    ? First<Rest>
    : Error
  : never

type UnknownName<Name extends string> = Name extends keyof ParameterTypes
  ? never
  : Name extends ''
    ? '{} has no type: use {string}, {int}, {float} or {word}'
    : `{${Name}} is not declared: add it to the interface ParameterTypes`

interface Chains {
  error: string
  /** The suffixes of each chain with a marker, and of each with only `-no`. */
  heads: string[]
  negatives: string[]
}

type ReadChains<P, Heads extends string[] = [], Negatives extends string[] = []> = P extends ''
  ? { error: never; heads: Heads; negatives: Negatives }
  : (P extends `${infer Chain} ${infer Rest}` ? [Chain, Rest] : [P, '']) extends [
        infer Chain,
        infer Rest,
      ]
    ? ReadChain<WithoutComma<Chain, Rest>> extends infer Result
      ? [Result] extends [Suffix]
        ? [Extract<Result, Marker>] extends [never]
          ? ReadChains<Rest, Heads, 'no' extends Result ? [...Negatives, Result] : Negatives>
          : ReadChains<Rest, [...Heads, Result], Negatives>
        : { error: Result & string; heads: []; negatives: [] }
      : never
    : never

/** A comma may stand between two chains. */
type WithoutComma<Chain, Rest> = Chain extends `${infer Bare},`
  ? '' extends Bare | Rest
    ? Chain
    : Bare
  : Chain

type BoundWords = typeof BOUND_WORDS
type SuffixFor<Word> = {
  [S in keyof BoundWords]: Word extends BoundWords[S][number] ? S : never
}[keyof BoundWords]

/** The chain's suffixes, or what is wrong with it. */
type ReadChain<Chain> = Chain extends `${string}${'(' | '/'}${string}`
  ? 'a pattern has no optional text and no alternatives'
  : Chain extends `${string}${Symbols}${string}`
    ? `'${Chain}' has a symbol outside quotes: put that value in quotes`
    : Chain extends BoundWords[keyof BoundWords][number]
      ? `'${Chain}' is a loose word: use the suffix '-${SuffixFor<Chain>}'`
      : Chain extends ''
        ? never
        : Unsigned<Chain> extends `${infer Root}-${infer Rest}`
          ? [SpellingError<Root>] extends [never]
            ? ReadSegments<Rest, Root>
            : SpellingError<Root>
          : SpellingError<Unsigned<Chain>>

type Characters<Text, Found = never> = Text extends `${infer One}${infer Rest}`
  ? Characters<Rest, Found | One>
  : Found

type Symbols = Characters<"!#$%&')*+,:;<=>?@[\\]^`|~€£¥°‘’“”„‐‑‒–—―−。？！：؟।">

/** Without the minus sign of a number that starts the text. */
type Unsigned<Text> = Text extends `-${infer First extends Digit}${infer Rest}`
  ? `${First}${Rest}` extends infer Bare
    ? AfterNumber<Bare> extends '' | `-${string}`
      ? Bare
      : Text
    : never
  : Text

/** What keeps a segment from being one word, one value or one parameter. */
type SpellingError<Segment> = Segment extends ''
  ? 'a hyphen joins nothing'
  : Segment extends '""' | '{}'
    ? never
    : Segment extends `${string}${'"' | '{' | '}'}${string}`
      ? 'a quoted value or a parameter must be closed, and be a whole segment'
      : Segment extends `${string}.${string}`
        ? IsNumber<Segment> extends true
          ? never
          : `'${Segment}' is not a word or a number: put it in quotes`
        : never

type IsNumber<Text> = Text extends `${Digit}${string}`
  ? AfterNumber<Text> extends ''
    ? true
    : false
  : false

type SlotOf<S> = S extends Suffix ? (typeof SUFFIXES)[S]['slot'] : 1

interface Lower {
  1: never
  2: 1
  3: 1 | 2
  4: 1 | 2 | 3
  5: 1 | 2 | 3 | 4
  6: 1 | 2 | 3 | 4 | 5
}

/** `Root` is the last word of the root so far, and `Last` the last suffix. */
type ReadSegments<Text, Root extends string, Seen = never, Last extends string = ''> = (
  Unsigned<Text> extends `${infer Segment}-${infer Rest}` ? [Segment, Rest] : [Unsigned<Text>, null]
) extends [infer Segment extends string, infer Rest]
  ? (
      [SpellingError<Segment>] extends [never]
        ? Last extends ''
          ? Collision<Root, Segment, Text>
          : SegmentError<Segment, Seen, Last>
        : SpellingError<Segment>
    ) extends infer Error
    ? [Error] extends [never]
      ? Rest extends null
        ? Seen | Extract<Segment, Suffix>
        : ReadSegments<
            Rest,
            Segment,
            Seen | Extract<Segment, Suffix>,
            Segment extends Suffix ? Segment : Last
          >
      : Error
    : never
  : never

type Collision<
  Root extends string,
  Segment extends string,
  Text,
> = `${Root}-${Segment}` extends (typeof COLLISIONS)[number]
  ? `-${Text & string}-` extends `${string}-${Marker}-${string}`
    ? `'-${Segment}' would be a suffix: write '${Root}${Segment}'`
    : never
  : never

type SegmentError<Segment extends string, Seen, Last extends string> = Segment extends Seen
  ? `'-${Segment}' stands twice in one chain`
  : Segment extends '{}'
    ? '{word} cannot follow a suffix: move it into the root, or use {string}'
    : true extends (Segment extends Suffix | '""' ? true : IsNumber<Segment>)
      ? SlotOf<Segment> extends Lower[SlotOf<Last>]
        ? `${Segment extends Suffix ? `'-${Segment}'` : 'a value'} (slot ${SlotOf<Segment>}) must come before '-${Last}' (slot ${SlotOf<Last>})`
        : never
      : `'-${Segment}' is not a suffix: correct it, or start a new chain with it`

type HeadError<
  D,
  C extends Chains,
  Heads = C['heads'] extends [] ? C['negatives'] : C['heads'],
> = Heads extends []
  ? 'the pattern has no head: give one chain -do, -ed, -is, -will or -q'
  : Heads extends [infer Head]
    ? DefinerError<D, Head>
    : 'the pattern has several heads: only one chain may have -do, -ed, -is, -will or -q'

type DefinerError<D, Head> = 'q' extends Head
  ? Only<D, 'Then', 'Then defines a check, but -q is a query: use When'>
  : 'will' extends Head
    ? never
    : 'is' extends Head
      ? Only<D, 'When', StateError>
      : 'ed' extends Head
        ? never
        : 'do' extends Head
          ? Only<D, 'Then', 'Then defines a check, but -do is an action: use When'>
          : Only<D, 'When', StateError>

type StateError = 'When cannot define a state: use Given to make it true, or Then to check it'

type Only<D, Refused, Message> = D extends Refused ? Message : never
