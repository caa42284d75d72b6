// Finds the file that an import would load, as Node and the TypeScript loaders do.
import { dirname, join, resolve, sep } from 'node:path'
import type { NapiResolveOptions, ResolveResult, ResolverFactory } from 'oxc-resolver'
import type { SourceFile } from '../../steps/definitions/source-definition.js'
import { DEFINING_PACKAGES, isToolkitOrRunner } from '../../steps/discovery/module-names.js'
import type { Resolution, Resolve } from '../../steps/discovery/module-source.js'
import { isCode } from '../files/file-kinds.js'
import { realPathOf, type FileSet } from '../files/find-files.js'
import { readContents } from '../files/read-file.js'
import libraries from '../lazy-libraries.cjs'
import { unlessUnreadable } from '../user-error.js'
import { manifestIfAny, type Manifest } from './manifest.js'
import { styleFor } from './module-style.js'
import type { Project } from './project.js'

const TYPED = ['.ts', '.tsx', '.mts', '.cts']
const UNTYPED = ['.js', '.jsx', '.mjs', '.cjs']

/** A longer main file does more than gather others. */
const MAX_INDEX_LENGTH = 4000

type Question = Parameters<Resolve>

interface ResolverKind {
  /** The importer is TypeScript, so TypeScript's endings are tried first. */
  readonly isTyped: boolean
  /** It goes by a package's `require` exports, and not by its `import` exports. */
  readonly isRequired: boolean
  /** It follows the paths of tsconfig.json. */
  readonly withConfig: boolean
}

export class ImportResolver {
  private readonly answers = new Map<string, { question: Question; answer: Resolution }>()
  private readonly resolvers = new Map<string, ResolverFactory>()
  private readonly manifests = new Map<string, Manifest>()

  /** The `stepsFiles` keep the names by which they were reached. */
  constructor(
    private readonly project: Pick<Project, 'cwd' | 'nameOf' | 'unsavedText'>,
    private readonly stepsFiles: FileSet,
  ) {}

  /**
   * Where an import leads. Each question is kept with its answer, to save work and for
   * `hasChanged`.
   */
  readonly resolve: Resolve = (...question) => {
    const key = question.join('\n')
    const known = this.answers.get(key)
    if (known) return known.answer
    const [from, specifier, how] = question
    const importer = realPathOf(resolve(this.project.cwd, from))
    const answer = this.toResolution(importer, this.locate(importer, specifier, how))
    this.answers.set(key, { question, answer })
    return answer
  }

  /** Whether any import that was asked about would now lead elsewhere. */
  hasChanged(): boolean {
    const fresh = new ImportResolver(this.project, this.stepsFiles)
    const summary = (answer: Resolution): string =>
      typeof answer === 'string' ? answer : `${answer.path} ${String(answer.mayHoldSteps)}`
    return [...this.answers.values()].some(
      ({ question, answer }) => summary(fresh.resolve(...question)) !== summary(answer),
    )
  }

  /**
   * Finds the file that `importer` means by `specifier`. It tries the likeliest kind of resolver
   * first, and then two others.
   */
  private locate(importer: string, specifier: string, how: Question[2]): ResolveResult {
    const isTyped = TYPED.some((ending) => importer.endsWith(ending))
    // In a CommonJS package, TypeScript turns `import` into `require`.
    const compilesToCommonJs = (): boolean => {
      const compiledPath = importer.replace(/tsx?$/, 'js')
      return isTyped && !importer.endsWith('.mts') && styleFor(compiledPath).commonJs
    }
    const isRequired = how === 'require' || compilesToCommonJs()
    const attempts: ResolverKind[] = [
      { isTyped, isRequired, withConfig: true },
      // A package may have exports only for `import`, or only for `require`.
      { isTyped, isRequired: !isRequired, withConfig: true },
      // A tsconfig.json that can't be read must not hide the imports that don't need it.
      { isTyped, isRequired, withConfig: false },
    ]
    let result: ResolveResult = {}
    for (const kind of attempts) {
      result = this.resolverFor(kind).resolveFileSync(importer, specifier)
      if (result.path !== undefined || result.builtin) break
    }
    return result
  }

  /** The resolver of a kind, which is made on first use. */
  private resolverFor({ isTyped, isRequired, withConfig }: ResolverKind): ResolverFactory {
    const key = [isTyped, isRequired, withConfig].join()
    const known = this.resolvers.get(key)
    if (known) return known

    const ownLanguageFirst = (typed: string[], untyped: string[]): string[] =>
      isTyped ? [...typed, ...untyped] : [...untyped, ...typed]
    const options: NapiResolveOptions = {
      conditionNames: ['node', 'module-sync', isRequired ? 'require' : 'import'],
      extensions: [...ownLanguageFirst(TYPED, UNTYPED), '.json'],
      // TypeScript writes `./a.js` for `a.ts`.
      extensionAlias: {
        '.js': ownLanguageFirst(['.ts', '.tsx'], ['.js']),
        '.mjs': ownLanguageFirst(['.mts'], ['.mjs']),
        '.cjs': ownLanguageFirst(['.cts'], ['.cjs']),
      },
      builtinModules: true,
    }
    if (withConfig) options.tsconfig = 'auto'
    const resolver = new (libraries.oxcResolver().ResolverFactory)(options)
    this.resolvers.set(key, resolver)
    return resolver
  }

  /**
   * Describes a located file for the search for definitions. `other` is what that search need not
   * read: a built-in module, a file that is no code, this toolkit or a runner.
   */
  private toResolution(
    importer: string,
    { path, builtin, packageJsonPath }: ResolveResult,
  ): Resolution {
    if (path === undefined) return builtin ? 'other' : 'missing'
    const manifest = this.manifestAt(packageJsonPath)
    const isJson = path.endsWith('.json')
    const isInstalled = path.includes(`${sep}node_modules${sep}`)
    if (!isCode(path) && !isJson) return 'other'
    if (isInstalled && isToolkitOrRunner(manifest.name ?? '')) return 'other'
    const name = this.project.nameOf(this.stepsFiles.get(path) ?? path)
    const inOtherPackage =
      packageJsonPath !== undefined && !importer.startsWith(join(dirname(packageJsonPath), sep))
    const read = (): SourceFile | undefined => {
      const text = this.project.unsavedText(path) ?? textAt(path)
      if (text === undefined) return undefined
      // JSON is read as a module, since a pattern may come from it.
      return { path: name, text: isJson ? `module.exports = ${text}` : text }
    }
    const isLibrary = isInstalled && inOtherPackage && !this.stepsFiles.has(path)
    const mayHoldSteps = !isJson && (!isLibrary || this.usesRunner(path, manifest))
    return { path: name, read, inOtherPackage, mayHoldSteps }
  }

  /**
   * Whether an installed package seems to use a runner, and so may define steps. `entry` is the
   * package's file that is imported.
   */
  private usesRunner(entry: string, manifest: Manifest): boolean {
    const isNamedForSteps = /steps|cucumber|gherkin/.test(manifest.name ?? '')
    if (isNamedForSteps || dependsOnRunner(manifest)) return true

    const locate = (specifier: string): ResolveResult => this.locate(entry, specifier, 'require')
    const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
    const dependsIndirectly = dependencies.some((name) =>
      dependsOnRunner(this.manifestAt(locate(name).packageJsonPath)),
    )
    if (dependsIndirectly) return true

    // A package can use a runner without declaring it: in its entry, or in a file gathered there.
    const entryText = textAt(entry) ?? ''
    const texts = [entryText]
    if (entryText.length <= MAX_INDEX_LENGTH) {
      // Any relative path in quotes, such as './cart.js', is taken for an import.
      const specifiers = entryText.match(/(?<=["'])\.\.?\/[^"']+/g) ?? []
      for (const specifier of specifiers) texts.push(textAt(locate(specifier).path ?? entry) ?? '')
    }
    return texts.some((text) => DEFINING_PACKAGES.some((name) => text.includes(name)))
  }

  /** The package.json at a path, read only once. Empty if there is no path. */
  private manifestAt(path: string | undefined): Manifest {
    if (path === undefined) return {}
    const manifest = this.manifests.get(path) ?? manifestIfAny(path)
    this.manifests.set(path, manifest)
    return manifest
  }
}

function dependsOnRunner(manifest: Manifest): boolean {
  const lists = [manifest.dependencies, manifest.peerDependencies, manifest.optionalDependencies]
  return lists.some((list) => DEFINING_PACKAGES.some((name) => list?.[name] !== undefined))
}

/** A file's text. Undefined if the file is unreadable, binary or too large. */
function textAt(path: string): string | undefined {
  const contents = unlessUnreadable(() => readContents(path))
  return typeof contents === 'object' ? contents.text : undefined
}
