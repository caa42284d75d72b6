// Finds the file that an import would load, as Node and the TypeScript loaders do.
import { dirname, join, resolve, sep } from 'node:path'
import type { ResolveResult, ResolverFactory } from 'oxc-resolver'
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

  /** `given` are the steps files, which keep the names by which they were reached. */
  constructor(
    private readonly project: Pick<Project, 'cwd' | 'nameOf' | 'unsavedText'>,
    private readonly given: FileSet,
  ) {}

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
    const fresh = new ImportResolver(this.project, this.given)
    const summary = (answer: Resolution): string =>
      typeof answer === 'string' ? answer : `${answer.path} ${String(answer.mayHoldSteps)}`
    return [...this.answers.values()].some(
      ({ question, answer }) => summary(fresh.resolve(...question)) !== summary(answer),
    )
  }

  /** Looks for the file with the likeliest kind of resolver first, and then with two others. */
  private locate(importer: string, specifier: string, how: Question[2]): ResolveResult {
    const isTyped = TYPED.some((ending) => importer.endsWith(ending))
    // In a CommonJS package, TypeScript turns `import` into `require`.
    const isRequired =
      how === 'require' ||
      (isTyped && !importer.endsWith('.mts') && styleFor(importer.replace(/tsx?$/, 'js')).commonJs)
    const attempts: ResolverKind[] = [
      { isTyped, isRequired, withConfig: true },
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

  private resolverFor({ isTyped, isRequired, withConfig }: ResolverKind): ResolverFactory {
    const key = [isTyped, isRequired, withConfig].join()
    const inOrder = (typed: string[], untyped: string[]): string[] =>
      isTyped ? [...typed, ...untyped] : [...untyped, ...typed]
    const resolver =
      this.resolvers.get(key) ??
      new (libraries.oxcResolver().ResolverFactory)({
        ...(withConfig && { tsconfig: 'auto' }),
        conditionNames: ['node', 'module-sync', isRequired ? 'require' : 'import'],
        extensions: [...inOrder(TYPED, UNTYPED), '.json'],
        extensionAlias: {
          '.js': inOrder(['.ts', '.tsx'], ['.js']),
          '.mjs': inOrder(['.mts'], ['.mjs']),
          '.cjs': inOrder(['.cts'], ['.cjs']),
        },
        builtinModules: true,
      })
    this.resolvers.set(key, resolver)
    return resolver
  }

  /** What the search for definitions needs to know of a located file. It never reads an `other`. */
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
    const name = this.project.nameOf(this.given.get(path) ?? path)
    const inOtherPackage =
      packageJsonPath !== undefined && !importer.startsWith(join(dirname(packageJsonPath), sep))
    const read = (): SourceFile | undefined => {
      const text = this.project.unsavedText(path) ?? textAt(path)
      return text === undefined
        ? undefined
        : { path: name, text: isJson ? `module.exports = ${text}` : text }
    }
    const isLibrary = isInstalled && inOtherPackage && !this.given.has(path)
    return {
      path: name,
      read,
      inOtherPackage,
      mayHoldSteps: !isJson && (!isLibrary || this.usesRunner(path, manifest)),
    }
  }

  /** Whether an installed package is named for steps, or depends on a runner, perhaps through another. */
  private usesRunner(entry: string, manifest: Manifest): boolean {
    if (dependsOnRunner(manifest) || /steps|cucumber|gherkin/.test(manifest.name ?? '')) return true
    const others = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
    const manifestOf = (name: string): Manifest =>
      this.manifestAt(this.locate(entry, name, 'require').packageJsonPath)
    if (others.some((name) => dependsOnRunner(manifestOf(name)))) return true
    // A package can use a runner without declaring it: in its main file, or in a file gathered there.
    const text = textAt(entry) ?? ''
    // Any relative path in quotes is taken for an import.
    const gathered =
      text.length > MAX_INDEX_LENGTH ? [] : (text.match(/(?<=["'])\.\.?\/[^"']+/g) ?? [])
    const texts = [
      text,
      ...gathered.map((name) => textAt(this.locate(entry, name, 'require').path ?? entry) ?? ''),
    ]
    return texts.some((source) => DEFINING_PACKAGES.some((name) => source.includes(name)))
  }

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

function textAt(path: string): string | undefined {
  const contents = unlessUnreadable(() => readContents(path))
  return typeof contents === 'object' ? contents.text : undefined
}
