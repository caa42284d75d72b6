// The names of the functions that define steps. Each list answers another question.

/** What this package's adapters give, in the order in which an import lists them. */
export const SUMERISH_DEFINERS: readonly string[] = ['Given', 'When', 'Then']

/**
 * What an adapter or a runner exports. The runners each have one more, for a step of any role:
 * cucumber-js has `defineStep`, and playwright-bdd has `Step`.
 */
export const EXPORTED_DEFINERS: readonly string[] = [...SUMERISH_DEFINERS, 'defineStep', 'Step']

/**
 * What is searched for in the text of a file whose imports lead to no runner. Without an import to
 * go by, `Step(` is too common in other code to count.
 */
export const TELLTALE_DEFINERS: readonly string[] = [...SUMERISH_DEFINERS, 'defineStep']

/**
 * What users call a definer, in any letter case. A call with a known definition's pattern has been
 * found already, so their own aliases count too, as in `const And = Given`.
 */
export const CUSTOMARY_DEFINERS: readonly string[] = [...TELLTALE_DEFINERS, 'And', 'But']
