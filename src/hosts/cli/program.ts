// The commands and their flags.
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander'
import { FORMATS } from '../../lint/formats/index.js'
import { version } from '../../workspace/own-package.js'
import { RUNNERS } from '../../workspace/project/config-schema.js'
import { UserError } from '../../workspace/user-error.js'
import type { AuditFlags } from './audit.js'
import type { CommitOptions } from './commit.js'
import type { ExplainOptions } from './explain.js'
import type { FormatOptions } from './format.js'
import type { InitOptions } from './init.js'
import type { LintFlags } from './lint.js'
import type { MigrateOptions } from './migrate.js'
import { complain, EXIT } from './output.js'
import type { ReviewFlags } from './review.js'
import type { StepsOptions } from './steps.js'
import type { StubsOptions } from './stubs.js'
import type { TranslateOptions } from './translate.js'

/** Runs one command line. It sets `process.exitCode`, and never throws. */
export async function runProgram(args: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: 'user' })
  } catch (error) {
    // Commander also throws after --help and --version, with an exit code of 0.
    const isSuccess = error instanceof CommanderError && error.exitCode === 0
    process.exitCode = isSuccess ? EXIT.ok : EXIT.failure
    // Commander has printed its own message.
    if (error instanceof CommanderError) return
    if (error instanceof UserError) complain(error.message)
    else console.error('sumerish: This is a bug in sumerish.', error)
  }
}

/**
 * Declares every command with its flags. A command's code is imported in its action, so that a run
 * loads only what it uses.
 */
function createProgram(): Command {
  const program = new Command('sumerish')
    .description('Write, lint, audit and review Cucumber features in Sumerish.')
    .version(version())
    .exitOverride()
    .showHelpAfterError('Add --help to see the usage.')
  addStartingCommands(program)
  addWritingCommands(program)
  addCheckingCommands(program)
  addOtherCommands(program)
  program.commandsGroup('For help:').helpCommand(true)
  return program
}

function addStartingCommands(program: Command): void {
  program.commandsGroup('To start:')

  program
    .command('init')
    .description('set up a project, with one passing feature; overwrites nothing')
    .option('--js', 'write JavaScript, not TypeScript')
    .addOption(runnerOption())
    .action(async (options: InitOptions) => {
      await (await import('./init.js')).init(options)
    })

  program
    .command('migrate')
    .description('move an English suite to Sumerish; without a flag, only draft the phrasebook')
    .usage('[options] [-- <arguments for the runner>]')
    .argument('[arguments...]', "after '--', such as a profile or paths")
    .addOption(
      new Option('--diff', 'show what applying the phrasebook would change').conflicts('apply'),
    )
    .option('--apply', 'rewrite the suite, and undo that unless it is proved to run the same')
    .option('--root <folder>', "also rewrite the code below this folder, such as a monorepo's")
    .addOption(runnerOption())
    .action(async (args: string[], options: MigrateOptions) => {
      await (await import('./migrate.js')).migrate(args, options)
    })
}

function addWritingCommands(program: Command): void {
  program.commandsGroup('To write steps:')

  suiteCommand(program, 'translate', 'turn English steps into Sumerish, or the other way')
    .option('--write', 'rewrite the steps and add their stubs; without it, only show the diff')
    .option('--stubs <file>', 'add the stubs to this file (default: where the editor would)')
    .addOption(
      new Option('--to <language>', 'the language to translate into')
        .choices(['sumerish', 'english'])
        .default('sumerish'),
    )
    .option(
      '--out <folder>',
      'with --to english: write the files there, and not to standard output',
    )
    .addOption(aliasOf('out', '--output <folder>'))
    .addOption(runnerOption())
    .action(async (paths: string[], options: TranslateOptions) => {
      if (options.to === 'sumerish')
        await (await import('./translate.js')).translate(paths, options)
      else await (await import('./translate-to-english.js')).translateToEnglish(paths, options)
    })

  program
    .command('steps')
    .description('list the steps that can be written')
    .argument('[words...]', 'only the steps with all these words, in English or Sumerish')
    .addOption(formatOption(['text', 'markdown', 'json']))
    .addOption(stepsOption())
    .addOption(configOption())
    .action(async (words: string[], options: StepsOptions) => {
      await (await import('./steps.js')).steps(words, options)
    })

  program
    .command('explain')
    .description('take a step apart and read it in English, or translate an English step')
    .argument('<step...>', 'the step, in quotes, with or without its keyword')
    .addOption(formatOption(['text', 'json']))
    .addOption(stepsOption())
    .addOption(configOption())
    .action(async (words: string[], options: ExplainOptions) => {
      await (await import('./explain.js')).explain(words, options)
    })

  suiteCommand(program, 'stubs', 'write a definition for each undefined step')
    .option('--out <file>', 'add them to this file, and not to standard output')
    .addOption(aliasOf('out', '--output <file>'))
    .option('--js', 'write JavaScript, not TypeScript')
    .addOption(runnerOption())
    .action(async (paths: string[], options: StubsOptions) => {
      await (await import('./stubs.js')).stubs(paths, options)
    })

  suiteCommand(program, 'format', 'indent feature files, and align their tables')
    .option('--check', 'write nothing, and exit with 1 if a file would change')
    .action(async (paths: string[], options: FormatOptions) => {
      await (await import('./format.js')).format(paths, options)
    })
}

function addCheckingCommands(program: Command): void {
  program.commandsGroup('To check and read a suite:')

  withReportOptions(suiteCommand(program, 'lint', 'check feature files'))
    .option('--fix', 'fix what can be fixed safely')
    .addOption(
      new Option('--stdin-filename <name>', 'lint standard input as this file').conflicts([
        'fix',
        'updateBaseline',
      ]),
    )
    .action(async (paths: string[], options: LintFlags) => {
      await (await import('./lint.js')).lint(paths, options)
    })

  withReportOptions(program.command('audit'))
    .description('run the suite twice, to show that each check can fail')
    .usage('[options] [-- <arguments for the runner>]')
    .argument('[arguments...]', "after '--', such as tags, a profile or a shard")
    .addOption(
      new Option(
        '--record <file>',
        'write what was seen to this file, and judge nothing',
      ).conflicts(['from', 'format', 'output', 'maxWarnings', 'baseline', 'updateBaseline']),
    )
    .option('--from <files...>', 'judge these records together, and run nothing')
    .addOption(runnerOption())
    .addOption(configOption())
    .action(async (args: string[], options: AuditFlags) => {
      await (await import('./audit.js')).audit(args, options)
    })

  suiteCommand(program, 'review', 'report on how well a suite reads, with each step in English')
    .option('--out <file>', 'write the report to this file; its ending picks the format')
    .addOption(aliasOf('out', '--output <file>'))
    .addOption(
      new Option('--format <name>', 'the format of the report (default: text)').choices([
        'text',
        'html',
        'markdown',
        'json',
      ]),
    )
    .option(
      '--results <file>',
      'the Cucumber messages of a run: a file, folder or glob; may be repeated',
      appendValue,
    )
    .option(
      '--since <ref>',
      'review only what has changed since the work branched from this git ref',
    )
    .option('--audit <file>', "the findings of 'sumerish audit', as JSON")
    .addOption(
      new Option('--view <name>', 'what the page opens on (default: review)').choices([
        'review',
        'reader',
      ]),
    )
    .action(async (paths: string[], options: ReviewFlags) => {
      await (await import('./review.js')).review(paths, options)
    })
}

function addOtherCommands(program: Command): void {
  program.commandsGroup('For git and editors:')

  program
    .command('commit')
    .description('print a commit message template for the staged changes')
    .option('--check <file>', 'lint the message in this file instead')
    .addOption(configOption())
    .action(async (options: CommitOptions) => {
      await (await import('./commit.js')).commit(options)
    })

  program
    .command('lsp')
    .description('run the language server, for an editor')
    .option('--stdio', 'speak over standard input and output, which is the only way')
    // The protocol's own flag. The server library reads it, and ends with that process.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action(async () => {
      const { startServer } = await import('../lsp/server.js')
      startServer()
    })
}

/** Adds a command that takes a suite's paths, with the options that all such commands share. */
function suiteCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('[paths...]', "files, folders or globs (default: the configuration's, or features/)")
    .addOption(stepsOption())
    .addOption(configOption())
    .option('--language <code>', 'the Gherkin dialect of files without a "# language:" line')
}

/** Adds the options of a command that reports findings. */
function withReportOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--format <name>', 'the format of the report (default: stylish)').choices(
        Object.keys(FORMATS),
      ),
    )
    .option('--output <file>', 'write the report to this file')
    .addOption(aliasOf('output', '--out <file>'))
    .option('--max-warnings <n>', 'fail on more warnings than this', parseWarningLimit)
    .option('--baseline <file>', 'the findings that are accepted for now')
    .option('--no-baseline', 'report those too')
    .option('--update-baseline', "accept today's findings")
}

function formatOption(formats: readonly string[]): Option {
  return new Option('--format <name>', 'the format of the output').choices(formats).default('text')
}

function runnerOption(): Option {
  return new Option('--runner <name>', 'the runner, where the project has several').choices(RUNNERS)
}

/** A second flag for the option `name`, as `--out` is for `--output`. */
function aliasOf(name: string, flags: string): Option {
  const alias = new Option(flags, `the same as --${name}`)
  // Commander stores an option's value under the key that this method gives.
  alias.attributeName = () => name
  return alias
}

/** Reads the value of `--max-warnings`. As in ESLint, -1 is no limit. */
function parseWarningLimit(text: string): number {
  if (!/^(?:\d+|-1)$/.test(text)) throw new InvalidArgumentError('Give a whole number, such as 0.')
  return text === '-1' ? Infinity : Number(text)
}

function configOption(): Option {
  return new Option(
    '--config <file>',
    'the configuration (default: the nearest sumerish.config.json)',
  )
}

function stepsOption(): Option {
  return new Option('--steps <glob>', 'the step definitions; may be repeated').argParser(
    appendValue,
  )
}

/** Collects the values of a flag that may be repeated. Commander calls it for each value. */
function appendValue(value: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), value]
}
