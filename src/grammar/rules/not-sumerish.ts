import { isFiller, suffixForLooseWord } from '../../parser/step/loose-words.js'
import { toSuffix } from '../../parser/step/suffixes.js'
import { withJoiner, type Chain, type Segment, type Step } from '../../parser/step/syntax.js'
import { excerpt } from '../../text/excerpt.js'
import { nearSuffix } from '../near-suffix.js'
import { at, wholeOf, type StepProblem, type StepRule } from '../rule.js'

const MESSAGE = 'This step is not Sumerish: it has no suffix.'

export const notSumerish: StepRule<'not-sumerish'> = {
  name: 'not-sumerish',
  severity: 'error',
  summary: 'A step with no suffix outside quotes.',
  details: 'For a slip such as `Login-iz` it offers the near suffix.',
  example: { wrong: 'Given I am logged in', right: 'Given Login-me-is' },
  stops: true,
  gherkinOnly: true,
  check(step) {
    if (step.chains.some(hasSuffix)) return []
    const remedy = "Write it as roots with suffixes, such as 'Login-me-is' or 'Cart-open-do'."
    return [slipIn(step) ?? at(wholeOf(step), MESSAGE, remedy)]
  },
}

function hasSuffix(chain: Chain): boolean {
  return chain.suffixes.length > 0 || chain.segments.some(isSuffixWithPunctuation)
}

/** `Login-is;` is faulty Sumerish, not English. */
function isSuffixWithPunctuation({ type, text, joiner }: Segment): boolean {
  if (type !== 'invalid' || joiner === '') return false
  return toSuffix(/^([a-z]+)[^\p{L}\p{M}\p{N}_]/iu.exec(text)?.[1] ?? '') !== undefined
}

function slipIn({ chains }: Step): StepProblem | undefined {
  if (chains.every(({ segments }) => segments.length === 1)) return undefined
  if (chains.some((chain) => isFiller(chain) || suffixForLooseWord(chain))) return undefined
  for (const segment of chains.flatMap(({ segments }) => segments.slice(1)).reverse()) {
    const suffix = segment.type === 'word' && nearSuffix(segment.text)
    if (!suffix) continue
    const remedy = `Did you mean '-${suffix}' for ${excerpt(`-${segment.text}`)}?`
    return { ...at(withJoiner(segment), MESSAGE, remedy), suggestion: `-${suffix}` }
  }
  return undefined
}
