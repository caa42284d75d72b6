// The dullest draft: all the words of a phrase in their order, in one chain.
import { COLLISIONS } from '../../parser/step/loose-words.js'
import type { Marker } from '../../parser/step/suffixes.js'
import { countNegations } from '../words/negation.js'
import { printChains, toRoot, type DraftChain } from './chains.js'
import type { Token } from './tokens.js'

/**
 * A draft that joins a phrase's words in their order. The first negation becomes the head's `-no`.
 * "Without" and each further negation open a chain with a `-no` of its own.
 */
export function joinEnglishWords(tokens: readonly Token[], marker: Marker): string {
  const head: DraftChain = { roots: [], afterRoots: [], marker }
  const others: DraftChain[] = []
  for (const token of tokens.filter(canBeRoot)) {
    const current = others.at(-1) ?? head
    const isFirstNegation = !head.negated && others.length === 0
    if (countNegations(token.word) === 0) current.roots.push(toRoot(token))
    else if (token.word === 'without')
      others.push({ roots: ['with'], afterRoots: [], negated: true })
    else if (isFirstNegation) head.negated = true
    else others.push({ roots: [], afterRoots: [], negated: true })
  }
  return printJoined(head, others)
}

/**
 * A draft that joins all the words of a phrase in another language. No word is taken for a
 * negation, since "no" means "in the" in Portuguese.
 */
export function joinForeignWords(tokens: readonly Token[], marker: Marker): string {
  return printJoined({ roots: tokens.filter(canBeRoot).map(toRoot), afterRoots: [], marker }, [])
}

function canBeRoot({ type, word }: Token): boolean {
  return type !== 'comma' && word !== "'s"
}

function printJoined(head: DraftChain, others: readonly DraftChain[]): string {
  return printChains([avoidCollision(head), ...others].map(withSomeRoot))
}

/**
 * Adds "it" to a head whose last root and marker would be refused as an English word: `To-do`
 * becomes `To-it-do`.
 */
function avoidCollision(head: DraftChain): DraftChain {
  const ending = `${head.roots.at(-1) ?? ''}-${head.marker ?? ''}`
  const collides = COLLISIONS.some((collision) => collision === ending)
  return collides ? { ...head, roots: [...head.roots, 'it'] } : head
}

/** Gives a chain without roots the root "so", since suffixes need one to stand on: `So-no`. */
function withSomeRoot(chain: DraftChain): DraftChain {
  return chain.roots.length > 0 ? chain : { ...chain, roots: ['so'] }
}
