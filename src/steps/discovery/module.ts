// A file of code that has been read.
import type { SourceFile } from '../definitions/source-definition.js'
import type { ModuleLoad } from './loads.js'
import type { ParsedCode } from './parse-code.js'
import type { Scopes } from './scope.js'

export interface Module {
  readonly file: SourceFile
  readonly parsed: ParsedCode
  readonly scopes: Scopes
}

/** A module that is loaded with the steps files, and that can reach a runner. */
export interface LoadedModule extends Module {
  /** It belongs to another package, which other suites may use too. */
  readonly isShared: boolean
  /** Every way to it leads through an `if` or the like. */
  readonly conditional: boolean
  /** What it loads that can't be followed, and that may define steps. */
  readonly lostLoads: readonly ModuleLoad[]
}
