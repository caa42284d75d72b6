import { ANY_ROLE, firstError } from '../../grammar/check-step.js'
import { headOf, type Role } from '../../parser/step/head.js'
import { parseStep, parseTemplate } from '../../parser/step/parse-step.js'
import type { Segment, Step } from '../../parser/step/syntax.js'
import type { Argument } from '../../steps/binding/step-use.js'
import { formOf, shapeOf } from '../../steps/patterns/pattern.js'
import { stringLiteral } from '../../steps/stubs/parameters.js'
import { printStub } from '../../steps/stubs/print-stub.js'
import { missingMember, typeForValue } from '../../steps/stubs/stub.js'
import { describeProblem } from '../../text/problem.js'
import { printable } from '../../text/terminal-safe.js'
import { usesTypeScript } from '../../workspace/project/module-style.js'
import { watchSuggestions } from './step-of-suggestion.js'

interface Suggestion {
  readonly functionName: string
  readonly generatedExpressions: readonly {
    readonly source: string
    readonly parameterNames: readonly string[]
  }[]
  readonly stepParameterNames: readonly string[]
}

/** Makes Cucumber suggest the stubs of `sumerish stubs`, through its `snippetSyntax` option. */
export default class SumerishSnippets {
  #typed: boolean | undefined
  readonly #textOf = watchSuggestions()

  build({ functionName, generatedExpressions, stepParameterNames }: Suggestion): string {
    const { source = '', parameterNames = [] } = generatedExpressions[0] ?? {}
    const role = functionName as Role
    const suggested = parseTemplate(toPattern(source), '{}')
    // A parameter type such as /yes|no/ takes a suffix here, which it never does in a run.
    const text = this.#textOf(generatedExpressions)
    const real = text === undefined ? suggested : parseStep(text)
    const step = sameGrammar(suggested, real) ? suggested : withBuiltInParameters(real)
    const head = headOf(step)
    const problem = firstError(step, { ...ANY_ROLE, role })
    // A sound Sumerish step gets a stub. Any other gets its problem, and a native definition.
    if (head && !problem) {
      const given = stepParameterNames.map((name): Argument =>
        name === 'dataTable' ? 'table' : 'docString',
      )
      const request = {
        text: step.text,
        role,
        arguments: given,
        step,
        head,
        form: formOf(step, head),
      }
      this.#typed ??= usesTypeScript(process.cwd())
      return printStub(missingMember(shapeOf(step, head), request), { typed: this.#typed })
    }
    return [
      `// ${printable(problem ? describeProblem(problem) : '')}`,
      `// To keep the step as it is, use the ${role} from @cucumber/cucumber:`,
      `${role}(${stringLiteral(source)}, function (${[...parameterNames, ...stepParameterNames].join(', ')}) {`,
      "  return 'pending'",
      '})',
    ].join('\n')
  }
}

/** Cucumber hands over an expression and not the step, so this undoes what that changed. */
function toPattern(expression: string): string {
  return (
    expression
      // Numbers in the header have become parameters too. No stub has a header anyway.
      .replace(/^\[[^\]]*\]:\s*/, '')
      // After a closing quote, the hyphen before a number is taken for its sign.
      .replaceAll('}{', '}-{')
      .replace(/\\([({/])/g, '$1')
  )
}

/** Whether two steps have the same suffixes in the same places. */
function sameGrammar(...steps: [Step, Step]): boolean {
  const [a, b] = steps.map(({ chains }) =>
    chains.map(({ segments }) => segments.map(({ suffix }) => suffix).join()).join(' '),
  )
  return a === b
}

/** The step with a parameter such as `{string}` or `{int}` in place of each value. */
function withBuiltInParameters({ chains }: Step): Step {
  const part = (segment: Segment): string => {
    const isValue = segment.type === 'string' || segment.type === 'number'
    return isValue ? `{${typeForValue(segment)}}` : segment.text
  }
  return parseTemplate(chains.map(({ segments }) => segments.map(part).join('-')).join(' '), '{}')
}
