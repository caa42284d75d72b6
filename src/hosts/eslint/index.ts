import type { ESLint, Linter, Rule } from 'eslint'
import { version } from '../../workspace/own-package.js'
import { slotOrder } from './slot-order.js'
import { typeContract } from './type-contract.js'

const recommended: Linter.Config = {
  name: 'sumerish/recommended',
  rules: { 'sumerish/slot-order': 'error', 'sumerish/type-contract': 'error' },
}

const plugin: ESLint.Plugin & { readonly configs: { readonly recommended: Linter.Config } } = {
  meta: { name: 'sumerish-gherkin', version: version(), namespace: 'sumerish' },
  // They are typed for typescript-eslint's tree, of which ESLint's own is a part.
  rules: { 'slot-order': slotOrder, 'type-contract': typeContract } as unknown as Record<
    string,
    Rule.RuleModule
  >,
  configs: { recommended },
}

recommended.plugins = { sumerish: plugin }

// `require` gives the plugin itself, and its `.default` too, which compiled imports look for.
Object.defineProperty(plugin, 'default', { value: plugin })

export default plugin
/** @internal TypeScript before 5.6 can't read such a name in a declaration file. */
export { plugin as 'module.exports' }
