// Makes one noun of a thing and its owner.
import { hasOnlyWords, isPlural, isProperName, type Noun } from './noun.js'
import { printNoun } from './print-noun.js'

/**
 * Makes one noun of a thing and its owner. `Total` owned by `Cart-me` is "my cart total", and owned
 * by `Order-"7"` it is "the total of the order "7"".
 */
export function ownedBy(noun: Noun, owner: Noun | undefined): Noun {
  if (!owner) return noun
  const areBothMine = owner.isMine && noun.isMine
  const makesCompound = canStartCompound(owner) && !noun.leadingPhrase && !areBothMine
  if (!makesCompound)
    return { ...noun, trailingPhrases: [`of ${printNoun(owner)}`, ...noun.trailingPhrases] }
  return { ...noun, items: [...owner.items, ...noun.items], isMine: owner.isMine || noun.isMine }
}

/**
 * Whether an owner can stand before its thing, as "cart" does in "cart total". Only common words in
 * the singular can, with nothing before or after them.
 */
function canStartCompound(owner: Noun): boolean {
  return (
    !isPlural(owner) &&
    hasOnlyWords(owner) &&
    owner.trailingPhrases.length === 0 &&
    !owner.quantifier &&
    !owner.isDenied &&
    !owner.leadingPhrase &&
    !isProperName(owner)
  )
}
