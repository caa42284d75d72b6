// The dullest draft: all the words of a phrase in their order, in one chain.
import { COLLISIONS } from '../../parser/step/loose-words.js'
import type { Marker } from '../../parser/step/suffixes.js'
import { countNegations } from '../words/negation.js'
import { printChains, toRoot, type DraftChain } from './chains.js'
import type { Token } from './tokens.js'

/** The first negation becomes the head's `-no`. "Without" and each further one open a chain. */
export function joinEnglishWords(tokens: readonly Token[], marker: Marker): string {
  const head: DraftChain = { roots: [], tail: [], marker }
  const others: DraftChain[] = []
  for (const token of tokens.filter(canBeRoot)) {
    const current = others.at(-1) ?? head
    const isFirstNegation = !head.negated && others.length === 0
    if (countNegations(token.word) === 0) current.roots.push(toRoot(token))
    else if (token.word === 'without') others.push({ roots: ['with'], tail: [], negated: true })
    else if (isFirstNegation) head.negated = true
    else others.push({ roots: [], tail: [], negated: true })
  }
  return printJoined(head, others)
}

/** No word is taken for a negation, since "no" means "in the" in Portuguese. */
export function joinForeignWords(tokens: readonly Token[], marker: Marker): string {
  return printJoined({ roots: tokens.filter(canBeRoot).map(toRoot), tail: [], marker }, [])
}

function canBeRoot({ type, word }: Token): boolean {
  return type !== 'comma' && word !== "'s"
}

function printJoined(head: DraftChain, others: readonly DraftChain[]): string {
  return printChains([avoidCollision(head), ...others].map(withSomeRoot))
}

/** `To-do` would be refused as an English word, so it becomes `To-it-do`. */
function avoidCollision(head: DraftChain): DraftChain {
  const ending = `${head.roots.at(-1) ?? ''}-${head.marker ?? ''}`
  const collides = COLLISIONS.some((collision) => collision === ending)
  return collides ? { ...head, roots: [...head.roots, 'it'] } : head
}

/** Suffixes need a root to stand on: `So-no`. */
function withSomeRoot(chain: DraftChain): DraftChain {
  return chain.roots.length > 0 ? chain : { ...chain, roots: ['so'] }
}
