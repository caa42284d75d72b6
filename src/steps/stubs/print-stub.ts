import { USUAL_HABITS, type Habits } from '../editing/habits.js'
import { returnTypeOf, sideOf, signatureOf } from '../patterns/signature.js'
import { parametersOfStub, stringLiteral, type Names } from './parameters.js'
import type { Stub } from './stub.js'

export interface StubForm {
  /** TypeScript, not JavaScript. */
  readonly typed: boolean
  /** Its values follow Playwright's fixtures. */
  readonly fixtures?: boolean
  readonly habits?: Habits
}

/**
 * A stub as code. It has no return type, which the pattern supplies. So its body can be async, or
 * return any verdict.
 */
export function printStub(
  stub: Stub,
  { typed, fixtures = false, habits = USUAL_HABITS }: StubForm,
  names: Names = (name) => name,
): string {
  const { quote, semicolon, indent } = habits
  const signature = signatureOf(stub.pattern.head, sideOf(stub.definer))
  // JavaScript names no types, so it must import none.
  const parameters = parametersOfStub(
    stub,
    (name) => (typed || name === 'pending' ? names(name) : name),
    quote,
  )
  const list = parameters.map(({ name, type, optional }) =>
    typed ? `${name}${optional ? '?' : ''}: ${type}` : name,
  )
  // The fixtures come first, and Playwright wants them destructured even where none is used.
  if (fixtures && list.length > 0) list.unshift('{}')
  const head = [
    stringLiteral(stub.pattern.text, quote),
    ...(parameters.some(({ optional }) => optional) ? ['{ optionalArgument: true }'] : []),
    `${signature.async ? 'async ' : ''}function (${list.join(', ')})`,
  ]
  return [
    `${names(stub.definer)}(${head.join(', ')} {`,
    `${indent}return ${names('pending')}()${semicolon}`,
    `})${semicolon}`,
  ].join('\n')
}

/** What a stub's function takes and returns, on one line. */
export function printSignature(stub: Stub): string {
  const parameters = parametersOfStub(stub, (name) => name).map(
    ({ name, type }) => `${name}: ${type}`,
  )
  const returns = returnTypeOf(signatureOf(stub.pattern.head, sideOf(stub.definer)))
  return `${stub.definer}(${stringLiteral(stub.pattern.text)}, (${parameters.join(', ')}) => ${returns})`
}
