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
 * A stub as code, whose body calls `pending()`. It has no return type, which the pattern supplies,
 * so that its body can later be async or return any verdict. `localName` gives what the file calls
 * an import.
 */
export function printStub(
  stub: Stub,
  { typed, fixtures = false, habits = USUAL_HABITS }: StubForm,
  localName: Names = (name) => name,
): string {
  const { quote, semicolon, indent } = habits
  const signature = signatureOf(stub.pattern.head, sideOf(stub.definer))
  // Asking for a local name imports it. JavaScript names no types, so it must not ask for those.
  const localNameIfUsed: Names = (name) => (typed || name === 'pending' ? localName(name) : name)
  const parameters = parametersOfStub(stub, localNameIfUsed, quote)
  const declarations = parameters.map(({ name, type, optional }) => {
    if (!typed) return name
    return optional ? `${name}?: ${type}` : `${name}: ${type}`
  })
  // The fixtures come first, and Playwright wants them destructured even where none is used.
  if (fixtures && declarations.length > 0) declarations.unshift('{}')

  const pattern = stringLiteral(stub.pattern.text, quote)
  const settings: string[] = []
  if (stub.english !== undefined) settings.push(`english: ${stringLiteral(stub.english, quote)}`)
  if (parameters.some(({ optional }) => optional)) settings.push('optionalArgument: true')
  const options = settings.length > 0 ? `{ ${settings.join(', ')} }, ` : ''
  const keyword = signature.async ? 'async function' : 'function'
  return [
    `${localName(stub.definer)}(${pattern}, ${options}${keyword} (${declarations.join(', ')}) {`,
    `${indent}return ${localName('pending')}()${semicolon}`,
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
