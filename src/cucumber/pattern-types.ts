// The grammar again, for the compiler. It refuses only what the adapter would refuse on load, and
// a test holds the two together.
import type { Marker, Suffix, SUFFIXES } from '../parser/suffixes.js'
import type { BOUND_WORDS, COLLISIONS } from '../parser/words.js'
import type { ParameterTypes } from './types.js'

export interface Reading {
  /** Why the pattern is refused, or `never`. */
  readonly error: string
  /** Those of the head. */
  readonly suffixes: string
  /** The names of its parameter types. */
  readonly names: string[]
}

export type Read<D, P extends string> = string extends P
  ? { error: never; suffixes: never; names: [] }
  : P extends `[${infer Header}]:${infer Rest}`
    ? Judge<D, Unquoted<Rest>, HeaderError<Lowercase<Header>>>
    : Judge<D, Unquoted<P>, never>

type HeaderError<Parts> = Parts extends `${infer Part}/${infer Rest}`
  ? HeaderError<Part> | HeaderError<Rest>
  : Parts extends `${number}${'ms' | 's' | 'm'}`
    ? 'a pattern has no window: put it in the step'
    : never

/** Each quoted value becomes a number, so that nothing in it is read as a suffix or a parameter. */
type Unquoted<P> = P extends `${string}${'"' | "'"}${string}` ? Blank<WithoutEscapes<P>> : P

type WithoutEscapes<P> = P extends `${infer Before}\\${string}${infer After}`
  ? WithoutEscapes<`${Before}${After}`>
  : P

type Blank<P> = P extends `${infer Before}"${string}"${infer After}`
  ? Before extends `${string}'${string}`
    ? BlankSingle<P>
    : `${Before}0${Blank<After>}`
  : BlankSingle<P>

type BlankSingle<P> = P extends `${infer Before}'${string}'${infer After}`
  ? `${Before}0${Blank<After>}`
  : P

type Names<P> = P extends `${string}{${infer Name}}${infer Rest}` ? [Name, ...Names<Rest>] : []

type WithoutNames<P> = P extends `${infer Before}{${string}}${infer After}`
  ? `${Before}0${WithoutNames<After>}`
  : P

type WithoutEnding<P> = P extends `${infer Rest}.` | `${infer Rest}?` | `${infer Rest}!` ? Rest : P

type Judge<
  D,
  P,
  Header,
  N extends string[] = Names<P>,
  C extends Chains = ReadChains<Lowercase<WithoutEnding<WithoutNames<P>> & string>>,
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
    ? ReadChain<Chain extends `${infer Bare},` ? Bare : Chain> extends infer Result
      ? [Result] extends [Suffix]
        ? [Extract<Result, Marker>] extends [never]
          ? ReadChains<Rest, Heads, 'no' extends Result ? [...Negatives, Result] : Negatives>
          : ReadChains<Rest, [...Heads, Result], Negatives>
        : { error: Result & string; heads: []; negatives: [] }
      : never
    : never

type BoundWords = typeof BOUND_WORDS
type SuffixFor<Word> = {
  [S in keyof BoundWords]: Word extends BoundWords[S][number] ? S : never
}[keyof BoundWords]

/** The chain's suffixes, or what is wrong with it. */
type ReadChain<Chain> = Chain extends `${string}${'(' | '/'}${string}`
  ? 'a pattern has no optional text and no alternatives'
  : Chain extends `${infer Root}-${infer Rest}`
    ? ReadSegments<Rest, Root>
    : Chain extends BoundWords[keyof BoundWords][number]
      ? `'${Chain}' is a loose word: use the suffix '-${SuffixFor<Chain>}'`
      : never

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
  Text extends `${infer Segment}-${infer Rest}` ? [Segment, Rest] : [Text, null]
) extends [infer Segment extends string, infer Rest]
  ? (
      Last extends '' ? Collision<Root, Segment, Text> : SegmentError<Segment, Seen, Last>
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
  : Segment extends Suffix | `${number}` | ''
    ? SlotOf<Segment> extends Lower[SlotOf<Last>]
      ? `${Segment extends Suffix ? `'-${Segment}'` : 'a value'} (slot ${SlotOf<Segment>}) must come before '-${Last}' (slot ${SlotOf<Last>})`
      : never
    : `'-${Segment}' is not a suffix: mend it, or start a new chain with it`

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
