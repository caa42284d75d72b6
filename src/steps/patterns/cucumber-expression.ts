import { groupStem, printLiteralRuns, typeNameOf, type Pattern, type Shape } from './pattern.js'
import { exactly, SpellingRegexps, type Fence } from './spelling-regexps.js'
import { ALL_SPELLINGS, NO_SPELLING, type Spellings } from './spellings.js'

export interface FamilyExpression {
  readonly text: string
  /** For each literal run, whether it is a parameter type, and so gives an argument. */
  readonly isRunTyped: readonly boolean[]
}

/**
 * Turns a family into one Cucumber Expression that matches all its members, in the given spellings.
 *
 * Each literal run becomes a parameter type of its own, as in `{Cart-me Item-en-}{int}{-is}`. The
 * pattern's parameters stay Cucumber's, even those that are defined later, and alternate with the
 * runs: n parameters give 2n + 1 arguments.
 *
 * Cucumber is slower with each type. So where the spellings are narrowed, and a run has only one
 * left, it is written as text: `Cart-me Item-en-{int}{-is}`.
 */
export class ExpressionWriter {
  private readonly typeNameByRun = new Map<string, string>()
  private readonly typeCountByLabel = new Map<string, number>()

  constructor(private readonly defineType: (name: string, regexp: string) => void) {}

  write(pattern: Pattern, spellings: Spellings = ALL_SPELLINGS): FamilyExpression {
    const labels = labelsOf(pattern)
    const runs =
      spellings === NO_SPELLING ? runsThatNeverMatch(labels) : runsOf(pattern.shape, spellings)
    let text = ''
    const isRunTyped: boolean[] = []
    for (const [index, run] of runs.entries()) {
      const isText = spellings !== ALL_SPELLINGS && hasOneSpelling(run)
      isRunTyped.push(!isText)
      text += isText ? run.regexp : `{${this.typeFor(labels[index] ?? '', asType(run))}}`
      const parameter = pattern.parameters[index]
      if (parameter !== undefined) text += `{${parameter}}`
    }
    return { text, isRunTyped }
  }

  /** Whether a parameter type is one that this writer has made for a literal run. */
  hasDefined(name: string): boolean {
    return this.typeCountByLabel.has(name.replace(/#\d+$/, ''))
  }

  /**
   * The name of a run's parameter type, which is defined on first use. Runs with one label and
   * different expressions are numbered: `-is`, `-is#2`.
   */
  private typeFor(label: string, regexp: string): string {
    const key = `${label}\n${regexp}`
    let name = this.typeNameByRun.get(key)
    if (name === undefined) {
      const count = (this.typeCountByLabel.get(label) ?? 0) + 1
      name = count === 1 ? label : `${label}#${count}`
      this.typeCountByLabel.set(label, count)
      this.typeNameByRun.set(key, name)
      this.defineType(name, regexp)
    }
    return name
  }
}

/** The names of the parameter types in a plain Cucumber Expression. An escaped `\{` opens none. */
export function typeNamesIn(expression: string): string[] {
  return expression.match(/(?<=(?<!\\)\{)[^{}]*(?=\})/g) ?? []
}

/**
 * The arguments of a match as they would be if every run were a type: an empty text stands in for
 * each run that was written as text.
 */
export function withEveryRun({ isRunTyped }: FamilyExpression, all: readonly unknown[]): unknown[] {
  const padded = [...all]
  for (const [index, isTyped] of isRunTyped.entries()) {
    // The runs are at the even indexes.
    if (!isTyped) padded.splice(2 * index, 0, '')
  }
  return padded
}

/** How many arguments a family's expression gives, where every run is a type. */
export function matchedCountOf({ parameters }: Pattern): number {
  return 2 * parameters.length + 1
}

/** Of the arguments that a runner passes, the pattern's own values, and what follows them. */
export function splitArguments(
  pattern: Pattern,
  all: readonly unknown[],
): { values: unknown[]; stepArguments: unknown[] } {
  const matched = matchedCountOf(pattern)
  return {
    // The literal runs are at the even indexes, and the values between them.
    values: all.slice(0, matched).filter((_, index) => index % 2 === 1),
    stepArguments: all.slice(matched),
  }
}

/** What a step must have between two parameters. */
interface Run {
  readonly regexp: string
  /** Limits what the next parameter takes. */
  readonly fence?: Fence
}

/** Whether the run's regular expression is mere text, in a Cucumber Expression too. */
function hasOneSpelling({ regexp, fence }: Run): boolean {
  return !fence?.before && /^[\w -]*$/.test(regexp)
}

/** The runs of a family that no step uses. */
function runsThatNeverMatch(labels: readonly string[]): Run[] {
  const runs = labels.map((label) => ({ regexp: exactly(label) }))
  // `(?!)` matches nothing. The label after it keeps the expressions distinct, because Cucumber
  // sorts all the types that share an expression again whenever it gets another.
  return [...runs.slice(0, -1), { regexp: `(?!)${runs.at(-1)?.regexp ?? ''}` }]
}

/** The literal runs of a family: one before each parameter, and one at the end. */
function runsOf(shape: Shape, spellings: Spellings): Run[] {
  const pieces =
    spellings === ALL_SPELLINGS ? PIECES_FOR_ALL_SPELLINGS : new SpellingRegexps(spellings)
  const runs: Run[] = []
  let run = pieces.start
  for (const [position, chain] of shape.entries()) {
    if (position > 0) run += pieces.gap
    for (const [index, group] of groupStem(chain.stem).entries()) {
      const isSuffixGroup = Array.isArray(group)
      if (isSuffixGroup) {
        run += pieces.anyOrder(group)
        continue
      }
      if (index > 0) run += '-'
      if (group.type !== 'parameter') {
        run += group.type === 'word' ? pieces.word(group.text) : exactly(group.text)
        continue
      }
      // A parameter ends the run, and its fence has a part on either side.
      const startsChain = index === 0
      const fence = pieces.fenceFor(typeNameOf(group), `rest${runs.length}`, startsChain)
      runs.push({ regexp: run, fence })
      run = fence.after
    }
    run += pieces.tailOf(chain)
  }
  return [...runs, { regexp: run + pieces.end }]
}

const PIECES_FOR_ALL_SPELLINGS = new SpellingRegexps(ALL_SPELLINGS)

/**
 * Cucumber puts a type's source in a capturing group, and reports mark what that captures as a
 * value. So this closes the group at once, and the run follows in one that doesn't capture. The
 * empty group must come first, or the HTML report prints the run twice. A fence's own group must
 * be inside it, and so gets to its place by looking ahead.
 *
 * With Cucumber's own brackets, the run `Item-` before an `{int}` becomes `()(?:Item-)`. Before a
 * `{word}` it has a fence, and becomes, in short, `((?=Item-(?=\w+(?<rest0>.*))))(?:Item-)`. The run
 * after that `{word}` then starts with `(?=\k<rest0>$)`, so the word must have left that rest alone.
 */
function asType({ regexp, fence }: Run): string {
  if (!fence?.before) return `)(?:${regexp}`
  return `(?=${regexp}${fence.before}${fence.mark}))(?:${regexp}${fence.before}`
}

/**
 * The text of each run as Cucumber's reports will show it, in the characters that it allows:
 * `Cart-me Item-en-` and `-is`. An empty first run is `^`, and any other empty one `;`.
 */
function labelsOf({ shape, form }: Pattern): string[] {
  return printLiteralRuns(shape, form).map((run, index) => {
    if (run === '') return index === 0 ? '^' : ';'
    return run.replace(/[.[\](){}$|?*+\\/#]/g, '_')
  })
}
