import { returnTypeOf, sideOf, signatureOf } from '../patterns/signature.js'
import { parametersOfStub, stringLiteral, type Names } from './parameters.js'
import type { Stub } from './stub.js'

/** One stub as TypeScript or JavaScript. With `fixtures`, its values follow Playwright's. */
export function printStub(
  stub: Stub,
  { typed, fixtures = false }: { typed: boolean; fixtures?: boolean },
  names: Names = (name) => name,
): string {
  const signature = signatureOf(stub.pattern.head, sideOf(stub.definer))
  // JavaScript names no types, so it must import none.
  const parameters = parametersOfStub(stub, (name) =>
    typed || name === 'pending' ? names(name) : name,
  )
  const list = parameters.map(({ name, type, optional }) =>
    typed ? `${name}${optional ? '?' : ''}: ${type}` : name,
  )
  if (fixtures && list.length > 0) list.unshift('{}')
  const head = [
    stringLiteral(stub.pattern.text),
    ...(parameters.some(({ optional }) => optional) ? ['{ optionalArgument: true }'] : []),
    `${signature.async ? 'async ' : ''}function (${list.join(', ')})`,
  ]
  return [
    `${names(stub.definer)}(${head.join(', ')}${typed ? `: ${returnTypeOf(signature)}` : ''} {`,
    `  return ${names('pending')}()`,
    '})',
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
