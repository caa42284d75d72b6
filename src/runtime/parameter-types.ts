/**
 * What each `{type}` in a pattern gives. Add the types that you define with Cucumber's
 * `defineParameterType`:
 *
 * ```ts
 * declare module 'sumerish-gherkin/cucumber' {
 *   interface ParameterTypes { sku: Sku }
 * }
 * ```
 */
export interface ParameterTypes {
  int: number
  float: number
  string: string
  word: string
  double: number
  byte: number
  short: number
  long: number
  bigdecimal: string
  biginteger: bigint
}
