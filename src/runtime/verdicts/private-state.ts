// Whether a value has state that no comparison can read, such as a `#private` field. JavaScript
// can't list those, so this reads the source of the value's classes.
import { READABLE_CLASSES } from './object-contents.js'

/** What has such state, as "a Money". Nothing, where all of the value can be seen. */
export function holderOfPrivateState(value: unknown): string | undefined {
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return undefined
  for (let base = Reflect.getPrototypeOf(value); base; base = Reflect.getPrototypeOf(base)) {
    if (!keepsPrivateState(base)) continue
    const name = classNameOf(Reflect.getPrototypeOf(value) ?? base) || 'object'
    return `${/^[aeio]/i.test(name) ? 'an' : 'a'} ${name}`
  }
  return undefined
}

function classNameOf(prototype: object): string {
  const own: unknown = Reflect.getOwnPropertyDescriptor(prototype, 'constructor')?.value
  return typeof own === 'function' ? own.name : ''
}

const known = new WeakMap<object, boolean>()

function keepsPrivateState(prototype: object): boolean {
  const keeps = known.get(prototype) ?? readsPrivateState(prototype)
  known.set(prototype, keeps)
  return keeps
}

/** What compilers make of private fields, and a WeakMap that has the instance for its key. */
const OUTSIDE_THE_INSTANCE =
  /private_?(?:field_?)?(?:get|set|loose)\w*\)?\((?![^()]*"m")|\.(?:get|set|has)\(this[,)]/i

function readsPrivateState(prototype: object): boolean {
  const name = classNameOf(prototype)
  const source = Reflect.ownKeys(prototype)
    .flatMap(
      (key) => Object.values(Reflect.getOwnPropertyDescriptor(prototype, key) ?? {}) as unknown[],
    )
    .filter((member) => typeof member === 'function')
    .map((member) => Function.prototype.toString.call(member))
    .join('\n')
  const isNative = source.includes('[native code]')
  const isBuiltIn =
    isNative ||
    prototype === (Reflect.get(globalThis, name) as { prototype?: unknown } | undefined)?.prototype
  // A WeakMap, an iterator or a Blob has inner slots. A Date has too, but those are read.
  if (isBuiltIn) return !READABLE_CLASSES.test(name)
  return OUTSIDE_THE_INSTANCE.test(source) || hasPrivateField(source)
}

/** A private method holds no state, and a static field is the same for every instance. */
function hasPrivateField(source: string): boolean {
  const used = source.match(/(?<=\.)#[\p{ID_Continue}$]+/gu) ?? []
  const stateless = source.match(
    /(?<!\.)#[\p{ID_Continue}$]+(?=\s*\()|(?<=\bstatic\s+)#[\p{ID_Continue}$]+/gu,
  )
  return used.some((name) => !stateless?.includes(name))
}
