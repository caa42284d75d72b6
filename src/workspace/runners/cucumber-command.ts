// The calls of cucumber-js in a line of shell, such as a script of package.json, and their arguments.
import { parseArgs } from 'node:util'

/** A word of the shell, perhaps with quoted parts as in `--name="a b"`, or an operator such as `&&`. */
const WORD_OR_OPERATOR = /(?:"[^"]*"|'[^']*'|[^\s&|;<>()])+|[&|;<>()]+/g
const CUCUMBER_PROGRAM = /(?:^|[/\\])(?:cucumber-js|bin[/\\]cucumber\.js)$/
/** Programs that run the command that follows their own options. */
const LAUNCHER =
  /(?:^|[/\\])(?:npx|pnpx|bunx|yarn|pnpm|bun|node|tsx|ts-node|babel-node|env|cross-env(?:-shell)?|dotenv|env-cmd|nyc|c8|time|exec|xvfb-run|xvfb-maybe)$/
/** Programs that take whole commands in quotes. */
const TAKES_COMMANDS =
  /^(?:sh|bash|concurrently|start-server-and-test|start-test|nodemon|cross-env-shell)$/

/**
 * The arguments of each call of cucumber-js in a line: `tsc && npx cucumber-js -p ci` gives
 * `[['-p', 'ci']]`. A word that only mentions Cucumber, as in `eslint cucumber.js`, is no call.
 */
export function cucumberCallsIn(line: string): string[][] {
  return commandsIn(line).flatMap((words) => {
    const [program = '', ...args] = words
    // As in `sh -c "cucumber-js -p ci"`.
    const hasQuotedCommand = TAKES_COMMANDS.test(program) && args.some((arg) => arg.includes(' '))
    if (hasQuotedCommand) return args.flatMap(cucumberCallsIn)
    const position = words.findIndex((word) => CUCUMBER_PROGRAM.test(word))
    if (position === -1) return []
    // As in `npm exec -- cucumber-js`.
    const followsDashes = words.slice(0, position).includes('--')
    const isRun = position === 0 || LAUNCHER.test(program) || followsDashes
    return isRun ? [words.slice(position + 1)] : []
  })
}

/**
 * Splits a line of shell into commands, and those into words. Quotes and leading variables go:
 * `CI=1 a "b c" && d` gives `[['a', 'b c'], ['d']]`.
 */
function commandsIn(line: string): string[][] {
  const commands: string[][] = [[]]
  for (const word of line.match(WORD_OR_OPERATOR) ?? []) {
    const command = commands.at(-1) ?? []
    const setsVariable = command.length === 0 && /^\w+=/.test(word)
    const isOperator = /^[&|;<>()]/.test(word)
    if (isOperator) commands.push([])
    else if (!setsVariable) command.push(withoutQuotes(word))
  }
  return commands
}

/** The words of a profile that is written as one line: `--name "a b"` gives `['--name', 'a b']`. */
export function wordsOfProfile(line: string): string[] {
  return (line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map(withoutQuotes)
}

/** Takes the shell's quotes out of a word: `--name="a b"` gives `--name=a b`. */
function withoutQuotes(word: string): string {
  return word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')
}

/** Cucumber's options that take a value, each as `long` or `long:short`. */
const WITH_VALUE =
  'config:c format:f format-options import:i language loader:l name:n order parallel plugin plugin-options profile:p require:r require-module retry retry-tag-filter shard tags:t world-parameters'

const OPTIONS = Object.fromEntries(
  WITH_VALUE.split(' ').map((option) => {
    const [name = '', short] = option.split(':')
    return [name, { type: 'string', multiple: true, ...(short && { short }) }] as const
  }),
)

export interface CucumberArguments {
  readonly paths: readonly string[]
  /** The values of an option, by its long name. */
  readonly valuesOf: (option: string) => string[]
}

/**
 * Sorts the arguments of a call of cucumber-js into the paths of features and the values of
 * options.
 */
export function readCucumberArguments(args: readonly string[]): CucumberArguments {
  const { values, positionals } = parseArgs({ args: [...args], options: OPTIONS, strict: false })
  return {
    // Left out are `@rerun.txt`, a list of paths, and `$DIR`, a variable of the shell.
    paths: positionals.filter((path) => !/^[@$]/.test(path)),
    valuesOf: (option) => {
      const all = [values[option] ?? []].flat()
      // An option that was given without a value is `true`.
      return all.filter((value) => typeof value === 'string')
    },
  }
}
