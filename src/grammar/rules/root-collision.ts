import { COLLISIONS } from '../../parser/step/loose-words.js'
import { isMarker } from '../../parser/step/suffixes.js'
import { excerpt } from '../../text/excerpt.js'
import { at, type StepRule } from '../rule.js'

const WORDS = new Set<string>(COLLISIONS)

export const rootCollision: StepRule<'root-collision'> = {
  name: 'root-collision',
  severity: 'error',
  summary: 'A chain with a marker whose last root word and first suffix spell an English word.',
  details: `\`Sign-in-do\` would mean "act in the sign". The words are ${[...WORDS].join(', ')}.`,
  example: { wrong: 'When Sign-in-do', right: 'When Signin-do' },
  stops: true,
  check: ({ chains, text }) =>
    chains.flatMap(({ segments, rootLength, suffixes, start, end }) => {
      const root = segments[rootLength - 1]
      const suffix = segments[rootLength]
      if (!root || !suffix || !suffixes.some(isMarker)) return []
      if (!WORDS.has(`${root.text}-${suffix.text}`.toLowerCase())) return []
      const joined = text.slice(start, root.end) + text.slice(suffix.start, end)
      return at(
        { start: root.start, end: suffix.end },
        `'${root.text}-${suffix.text}' reads as the root '${root.text}' with the suffix '-${suffix.text}'.`,
        `Join the word: ${excerpt(joined)}.`,
      )
    }),
}
