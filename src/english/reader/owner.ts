// Makes one noun of a thing and its owner.
import { hasOnlyWords, isPlural, isProperName, type Noun } from './noun.js'
import { printNoun } from './print-noun.js'

/** `Cart-me` with `Total` is "my cart total". `Order-"7"` with it is "the total of the order "7"". */
export function ownedBy(noun: Noun, owner: Noun | undefined): Noun {
  if (!owner) return noun
  const areBothMine = owner.mine && noun.mine
  const makesCompound = canStartCompound(owner) && !noun.lead && !areBothMine
  if (!makesCompound) return { ...noun, more: [`of ${printNoun(owner)}`, ...noun.more] }
  return { ...noun, items: [...owner.items, ...noun.items], mine: owner.mine || noun.mine }
}

/** Only common words in the singular can, with nothing before or after them. */
function canStartCompound(owner: Noun): boolean {
  return (
    !isPlural(owner) &&
    hasOnlyWords(owner) &&
    owner.more.length === 0 &&
    !owner.quantifier &&
    !owner.isDenied &&
    !owner.lead &&
    !isProperName(owner)
  )
}
