import { parseTemplate } from '../../parser/step/parse-step.js'
import { groupStem, printPattern, typeNameOf, type Pattern, type Shape } from './pattern.js'
import {
  anyCase,
  anyOrder,
  END,
  exactly,
  fenceFor,
  GAP,
  START,
  tailOf,
} from './spelling-regexps.js'

/**
 * Turns a family into one Cucumber Expression that matches all its members, in every spelling.
 *
 * Each literal run becomes a parameter type of its own, as in `{Cart-me Item-en-}{int}{-is}`. The
 * pattern's parameters stay Cucumber's, even those that are defined later, and alternate with the
 * runs: n parameters give 2n + 1 arguments.
 */
export class ExpressionWriter {
  private readonly names = new Map<string, string>()
  private readonly uses = new Map<string, number>()

  constructor(private readonly defineType: (name: string, regexp: string) => void) {}

  write(pattern: Pattern): string {
    const labels = labelsOf(pattern)
    const pieces = runsOf(pattern.shape).map((regexp, index) => {
      const parameter = pattern.parameters[index]
      const run = `{${this.typeFor(labels[index] ?? '', regexp)}}`
      return parameter === undefined ? run : `${run}{${parameter}}`
    })
    return pieces.join('')
  }

  private typeFor(label: string, regexp: string): string {
    const key = `${label}\n${regexp}`
    let name = this.names.get(key)
    if (name === undefined) {
      const count = (this.uses.get(label) ?? 0) + 1
      name = count === 1 ? label : `${label}#${count}`
      this.uses.set(label, count)
      this.names.set(key, name)
      this.defineType(name, regexp)
    }
    return name
  }
}

/** The regular expression of each literal run: one before each parameter, and one at the end. */
function runsOf(shape: Shape): string[] {
  const runs: string[] = []
  let run = START
  for (const [position, chain] of shape.entries()) {
    if (position > 0) run += GAP
    for (const [index, group] of groupStem(chain.stem).entries()) {
      if (Array.isArray(group)) {
        run += anyOrder(group)
        continue
      }
      if (index > 0) run += '-'
      if (group.type !== 'parameter') {
        run += group.type === 'word' ? anyCase(group.text) : exactly(group.text)
        continue
      }
      const fence = fenceFor(typeNameOf(group), `rest${runs.length}`, index === 0)
      runs.push(run + fence.before)
      run = fence.after
    }
    run += tailOf(chain)
  }
  return [...runs, run + END]
}

/** The text of each run as Cucumber's reports will show it, in the characters that it allows. */
function labelsOf({ shape, form }: Pattern): string[] {
  const { text, chains } = parseTemplate(printPattern(shape, form), '{}')
  const parameters = chains
    .flatMap(({ segments }) => segments)
    .filter((s) => s.type === 'parameter')
  const starts = [0, ...parameters.map(({ end }) => end)]
  return starts.map((start, index) => {
    const label = text.slice(start, parameters[index]?.start).replace(/[.[\](){}$|?*+\\/#]/g, '_')
    return label || (index === 0 ? '^' : ';')
  })
}
