// The calls of cucumber-js in a line of shell, such as a script of package.json, and their arguments.
import { parseArgs } from 'node:util'

const WORD_OR_OPERATOR = /(?:"[^"]*"|'[^']*'|[^\s&|;<>()])+|[&|;<>()]+/g
const CUCUMBER_PROGRAM = /(?:^|[/\\])(?:cucumber-js|bin[/\\]cucumber\.js)$/
/** Programs that run the command that follows their own options. */
const LAUNCHER =
  /(?:^|[/\\])(?:npx|pnpx|bunx|yarn|pnpm|bun|node|tsx|ts-node|babel-node|env|cross-env(?:-shell)?|dotenv|env-cmd|nyc|c8|time|exec|xvfb-run|xvfb-maybe)$/
/** Programs that take whole commands in quotes. */
const TAKES_COMMANDS =
  /^(?:sh|bash|concurrently|start-server-and-test|start-test|nodemon|cross-env-shell)$/

/** The arguments of each call. A word that only mentions Cucumber, as in `eslint cucumber.js`, is no call. */
export function cucumberCallsIn(line: string): string[][] {
  return commandsIn(line).flatMap((words) => {
    const [program = '', ...rest] = words
    if (TAKES_COMMANDS.test(program) && rest.some((word) => word.includes(' ')))
      return rest.flatMap(cucumberCallsIn)
    const position = words.findIndex((word) => CUCUMBER_PROGRAM.test(word))
    if (position === -1) return []
    const isRun =
      position === 0 || LAUNCHER.test(program) || words.slice(0, position).includes('--')
    return isRun ? [words.slice(position + 1)] : []
  })
}

/** The commands of a line, each as its words: without quotes, and without the variables set before it. */
function commandsIn(line: string): string[][] {
  const commands: string[][] = [[]]
  for (const word of line.match(WORD_OR_OPERATOR) ?? []) {
    const command = commands.at(-1) ?? []
    const setsVariable = command.length === 0 && /^\w+=/.test(word)
    if (/^[&|;<>()]/.test(word)) commands.push([])
    else if (!setsVariable) command.push(withoutQuotes(word))
  }
  return commands
}

/** The words of a profile that is written as one line. */
export function wordsOfProfile(line: string): string[] {
  return (line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map(withoutQuotes)
}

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

export function readCucumberArguments(args: readonly string[]): CucumberArguments {
  const { values, positionals } = parseArgs({ args: [...args], options: OPTIONS, strict: false })
  return {
    // `@rerun.txt` is a list of paths, and `$DIR` is a variable of the shell.
    paths: positionals.filter((path) => !/^[@$]/.test(path)),
    valuesOf: (option) =>
      [values[option] ?? []].flat().filter((value) => typeof value === 'string'),
  }
}
