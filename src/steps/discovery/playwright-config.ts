// Where a Playwright configuration says that the features and steps are. It is read, not run.
import type { Node } from 'oxc-parser'
import type { SourceFile } from '../definitions/source-definition.js'
import { evaluate } from './evaluate.js'
import { childrenOf, parseCode } from './parse-code.js'
import { Scopes } from './scope.js'
import { propertyOf, textsOfValue, type StaticValue } from './static-value.js'

export interface SuitePaths {
  readonly features: readonly string[]
  readonly steps: readonly string[]
}

/**
 * The paths of features and steps in each `defineBddConfig` and `defineBddProject` of a file.
 * Undefined, unless paths of both kinds can be read.
 */
export function suitePathsIn(file: SourceFile): SuitePaths | undefined {
  const { program } = parseCode(file)
  const configs = findBddConfigs(program, new Scopes(program))
  const features = readPaths(configs, 'features')
  const steps = readPaths(configs, 'steps')
  return features.length > 0 && steps.length > 0 ? { features, steps } : undefined
}

/** The argument of each call such as `defineBddConfig({ features: 'features', steps: 'steps' })`. */
function findBddConfigs(node: Node, scopes: Scopes): (StaticValue | undefined)[] {
  if (node.type === 'CallExpression' && definesConfig(evaluate(node.callee, scopes)))
    return [evaluate(node.arguments[0], scopes)]
  return childrenOf(node).flatMap((child) => findBddConfigs(child, scopes))
}

function definesConfig(callee: StaticValue | undefined): boolean {
  return callee?.type === 'import' && /^defineBdd(?:Config|Project)$/.test(callee.name ?? '')
}

/**
 * The known paths that the configurations have under a key. `featuresRoot` is the default of both
 * keys.
 */
function readPaths(configs: readonly (StaticValue | undefined)[], key: keyof SuitePaths): string[] {
  const paths = configs
    .map((config) => propertyOf(config, key) ?? propertyOf(config, 'featuresRoot'))
    .flatMap(textsOfValue)
    .map((path) => path.replace(/^\.\//, ''))
  return [...new Set(paths)]
}
