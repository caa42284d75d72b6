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

/** The paths of each `defineBddConfig` and `defineBddProject`. Nothing, where none can be read. */
export function suitePathsIn(file: SourceFile): SuitePaths | undefined {
  const { program } = parseCode(file)
  const scopes = new Scopes(program)
  const optionsIn = (node: Node): (StaticValue | undefined)[] => {
    const callee = node.type === 'CallExpression' ? evaluate(node.callee, scopes) : undefined
    const isConfig =
      callee?.type === 'import' && /^defineBdd(?:Config|Project)$/.test(callee.name ?? '')
    return isConfig && node.type === 'CallExpression'
      ? [evaluate(node.arguments[0], scopes)]
      : childrenOf(node).flatMap(optionsIn)
  }
  const all = optionsIn(program)
  const pathsOf = (key: string): string[] => {
    const given = all.map(
      (options) => propertyOf(options, key) ?? propertyOf(options, 'featuresRoot'),
    )
    return [...new Set(given.flatMap(textsOfValue).map((path) => path.replace(/^\.\//, '')))]
  }
  const [features, steps] = [pathsOf('features'), pathsOf('steps')]
  return features.length > 0 && steps.length > 0 ? { features, steps } : undefined
}
