import { ANY_ROLE, firstError } from '../../grammar/check-step.js'
import { MAX_PATTERN_LENGTH } from '../../limits.js'
import { allowsRole, type Head } from '../../parser/step/head.js'
import { parseTemplate } from '../../parser/step/parse-step.js'
import type { Step } from '../../parser/step/syntax.js'
import { tailOfChain } from '../../parser/step/well-formed.js'
import { excerpt } from '../../text/excerpt.js'
import { withCommas } from '../../text/plurals.js'
import type { Problem } from '../../text/problem.js'
import { patternFromStep, type Pattern } from './pattern.js'
import type { Definer, Side } from './signature.js'

const ONE_FORM = 'A step has one form: write that, or use the function from @cucumber/cucumber.'

/** Why a definition can't have this pattern. */
export function validatePattern(definer: Definer, text: unknown): Problem | undefined {
  const result = readPattern(definer, text)
  return 'message' in result ? result : undefined
}

/** The pattern, or why a definition can't have it. The adapter and the linter both ask here. */
export function readPattern(definer: Definer, pattern: unknown): Pattern | Problem {
  if (typeof pattern !== 'string') {
    const what = pattern instanceof RegExp ? 'a regular expression' : 'not text'
    return {
      message: `The pattern is ${what}.`,
      remedy: `Write a Sumerish step, with {type} for its values, or use the ${definer} from @cucumber/cucumber.`,
    }
  }
  if (pattern.length > MAX_PATTERN_LENGTH) {
    return {
      message: `The pattern is over ${withCommas(MAX_PATTERN_LENGTH)} characters.`,
      remedy: 'Use {string} for its long values.',
    }
  }
  const step = parseTemplate(pattern, '{}')
  const foreignSyntax = expressionSyntaxIn(step)
  if (foreignSyntax) return foreignSyntax
  if (step.header?.window !== undefined) {
    return {
      message: "A pattern can't have a window.",
      remedy: 'Put the window in the step, or set the default with configure().',
    }
  }
  const problem = firstError(step, ANY_ROLE)
  if (problem)
    return {
      message: `${problem.message.replace(/\.$/, '')} (${problem.rule.name}).`,
      remedy: problem.remedy,
    }
  const compiled = patternFromStep(step)
  return allowsRole(compiled.head, definer) ? compiled : wrongDefiner(definer, compiled.head)
}

/**
 * The first use of syntax that Cucumber Expressions allow and patterns don't, such as `item(s)`.
 */
function expressionSyntaxIn({ header, chains }: Step): Problem | undefined {
  if (header?.text.includes('{')) {
    return {
      message: "A header can't hold a parameter.",
      remedy: 'Leave the scope out, and read it with scope(this).',
    }
  }
  for (const chain of chains) {
    for (const { type, text } of chain.segments) {
      const shown = excerpt(text)
      if (type === 'parameter' && !/^\{[^{}()[\]$.|?*+\\/]+\}$/.test(text)) {
        return {
          message: `${shown} names no parameter type.`,
          remedy: 'Use {string}, {int}, {float}, {word} or a type of your own.',
        }
      }
      const startsWithQuote = /^["']/.test(text)
      if (type !== 'invalid' || startsWithQuote) continue
      if (/[()]/.test(text)) return { message: `${shown} has optional text.`, remedy: ONE_FORM }
      if (text.includes('/')) return { message: `${shown} has alternatives.`, remedy: ONE_FORM }
      if (/[{}]/.test(text)) {
        return {
          message: `In ${shown} a parameter is not a whole segment.`,
          remedy: 'Put a hyphen or a space on each side of {type}.',
        }
      }
    }
    if (tailOfChain(chain).some(({ text }) => text === '{word}')) {
      return {
        message: "{word} can't follow a suffix: only values can.",
        remedy: 'Move it into the root, or use {string}.',
      }
    }
  }
  return undefined
}

/** The problem of a definer that doesn't fit the pattern's head. Only When and Then can misfit. */
function wrongDefiner(definer: Definer, { kind, marker }: Head): Problem {
  if (definer === 'When') {
    return {
      message: "When can't define a state.",
      remedy: 'Use Given to make it true, or Then to check it.',
    }
  }
  return {
    message: `Then defines a check, but '-${marker}' makes this ${kind === 'query' ? 'a query' : 'an action'}.`,
    remedy: 'Use When or Given, or state the outcome with -is, -ed or -will.',
  }
}

export function secondDefinition(side: Side, firstPlace: string): Problem {
  return {
    message: `This pattern already has a ${side}, at ${firstPlace}.`,
    remedy: `Remove one: a pattern has at most one doer (Given or When) and one check (Then).`,
  }
}

/**
 * `extra` counts a function's parameters after the pattern's values. Only its name tells a
 * callback from a data table; one by another name fails its step later.
 */
export function validateParameters(
  extra: number,
  lastName: string | undefined,
  plain: boolean,
): Problem | undefined {
  if (extra <= 0) return undefined
  // A data table and a doc string make two. A plain function may take a callback as the third.
  if (plain && extra <= 3) return undefined
  const endsInCallback = /^(?:callback|cb|done|next)$/.test(lastName ?? '')
  if (extra <= 2 && !endsInCallback) return undefined
  return {
    message:
      "Its function takes a callback, or more than the pattern's values, a data table and a doc string.",
    remedy:
      'Remove that parameter and return a promise, or keep the callback with { plain: true }.',
  }
}
