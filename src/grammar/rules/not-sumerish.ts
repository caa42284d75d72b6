import { isLooseEnglish } from '../../parser/step/loose-words.js'
import { withoutQuotedValues } from '../../parser/step/quotes.js'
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
  details:
    'Hyphens in a flag, a path or backticks are passed over. For English it shows the translation, unless there are over 1,000 such findings. For a slip such as `Login-iz` it offers the near suffix.',
  example: { wrong: 'Given I am logged in', right: 'Given Login-me-is' },
  stops: true,
  gherkinOnly: true,
  check(step) {
    if (step.chains.some((chain) => hasSuffix(chain) && !isCodeInEnglish(chain, step))) return []
    const remedy =
      "Run 'sumerish translate', or write it as roots with suffixes, such as 'Login-me-is'."
    return [misspelledSuffixIn(step) ?? at(wholeOf(step), MESSAGE, remedy)]
  },
}

function hasSuffix(chain: Chain): boolean {
  return chain.suffixes.length > 0 || chain.segments.some(isSuffixWithPunctuation)
}

/**
 * Whether a chain is code in an English step, so that its hyphens join no suffixes. That is a
 * command's flag, what stands in backticks, or among English words a path, an address or a setting.
 */
function isCodeInEnglish({ start, end }: Chain, { text, chains }: Step): boolean {
  const chainText = text.slice(start, end)
  // As in `-v` and `--opt-in`, perhaps after a backtick or a bracket.
  const looksLikeFlag = /^[`(]?--?\p{L}/u.test(chainText)
  // `-is` is a suffix that has lost its root, and no flag.
  if (looksLikeFlag) return chains.length > 1 && !toSuffix(chainText.slice(1))

  const hasSignOfCode = text.includes('`') || /[/=@.]/.test(chainText)
  if (!hasSignOfCode) return false
  const inBackticks = [...text.matchAll(/`[^`]*`/g)].some((span) => {
    const spanEnd = span.index + span[0].length
    // The chain may run one character past the closing backtick, such as a full stop.
    return span.index <= start && end <= spanEnd + 1
  })
  if (inBackticks) return true
  // As in `/sign-in`, `mode=opt-in` and `example.com`.
  const looksLikeCode = /[/=@]|\p{L}\.\p{L}/u.test(withoutQuotedValues(chainText))
  return looksLikeCode && chains.some(isLooseEnglish)
}

/**
 * Whether a segment is a suffix with a stray mark after it. `Login-is;` is faulty Sumerish, not
 * English.
 */
function isSuffixWithPunctuation({ type, text, joiner }: Segment): boolean {
  if (type !== 'invalid' || joiner === '') return false
  const lettersBeforeMark = /^([a-z]+)[^\p{L}\p{M}\p{N}_]/iu.exec(text)?.[1] ?? ''
  return toSuffix(lettersBeforeMark) !== undefined
}

/** The problem for a step such as `Login-iz`, which is no English and nearly has a suffix. */
function misspelledSuffixIn({ chains }: Step): StepProblem | undefined {
  if (chains.every(({ segments }) => segments.length === 1)) return undefined
  if (chains.some(isLooseEnglish)) return undefined
  const afterHyphens = chains.flatMap(({ segments }) => segments.slice(1))
  // From the end, where a suffix is likeliest.
  for (const segment of afterHyphens.reverse()) {
    const suffix = segment.type === 'word' ? nearSuffix(segment.text) : undefined
    if (!suffix) continue
    const written = excerpt(`-${segment.text}`)
    const remedy = `Did you mean '-${suffix}' for ${written}?`
    return { ...at(withJoiner(segment), MESSAGE, remedy), suggestion: `-${suffix}` }
  }
  return undefined
}
