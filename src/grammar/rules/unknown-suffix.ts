import { withJoiner } from '../../parser/step/syntax.js'
import { tailOfChain } from '../../parser/step/well-formed.js'
import { capitalise } from '../../text/capitalise.js'
import { excerpt } from '../../text/excerpt.js'
import { nearSuffix } from '../near-suffix.js'
import { at, type StepRule } from '../rule.js'

export const unknownSuffix: StepRule<'unknown-suffix'> = {
  name: 'unknown-suffix',
  severity: 'error',
  summary: 'A word after a suffix, where only suffixes and values can stand.',
  example: { wrong: 'When Cart-me-add-do', right: 'When Cart-me Add-do' },
  stops: true,
  check: ({ chains, text }) =>
    chains.flatMap((chain) => {
      const word = tailOfChain(chain).find(({ type }) => type === 'word')
      if (!word) return []
      const near = nearSuffix(word.text)
      const rest = capitalise(text.slice(word.start, chain.end))
      const split = `${text.slice(chain.start, word.start - 1)} ${rest}`
      return at(
        withJoiner(word),
        `${excerpt(`-${word.text}`)} is not a suffix, and only suffixes and values can follow one.`,
        near ? `Did you mean '-${near}'?` : `Start a new chain with the word: ${excerpt(split)}.`,
      )
    }),
}
