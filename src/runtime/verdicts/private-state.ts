// Whether a value has state that no comparison can read, such as a `#private` field. JavaScript
// can't list those, so this reads the source of the value's classes.
import { READABLE_CLASSES } from './object-contents.js'

/**
 * Names a value that has private state, for a message: "a Money". Undefined, if all of the value
 * can be read.
 */
export function holderOfPrivateState(value: unknown): string | undefined {
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return undefined
  for (let base = Reflect.getPrototypeOf(value); base; base = Reflect.getPrototypeOf(base)) {
    if (!keepsPrivateState(base)) continue
    const name = classNameOf(Reflect.getPrototypeOf(value) ?? base) || 'object'
    // A name with U mostly takes "a", as in "a User" and "a URL".
    const article = /^[aeio]/i.test(name) ? 'an' : 'a'
    return `${article} ${name}`
  }
  return undefined
}

function classNameOf(prototype: object): string {
  const constructor: unknown = Reflect.getOwnPropertyDescriptor(prototype, 'constructor')?.value
  return typeof constructor === 'function' ? constructor.name : ''
}

const answerByPrototype = new WeakMap<object, boolean>()

/** Whether the class with this prototype has private state. Each class is examined only once. */
function keepsPrivateState(prototype: object): boolean {
  const keeps = answerByPrototype.get(prototype) ?? examineForPrivateState(prototype)
  answerByPrototype.set(prototype, keeps)
  return keeps
}

/**
 * What compilers make of private fields, such as `__classPrivateFieldGet(…)` and `__privateGet(…)`,
 * where an argument "m" marks a mere method. Or a WeakMap's `.get(this)`.
 */
const OUTSIDE_THE_INSTANCE =
  /private_?(?:field_?)?(?:get|set|loose)\w*\)?\((?![^()]*"m")|\.(?:get|set|has)\(this[,)]/i

/** Whether a class is a built-in whose state can't be read, or has source that uses private state. */
function examineForPrivateState(prototype: object): boolean {
  const name = classNameOf(prototype)
  const source = sourceOfMembers(prototype)
  // Node writes some of its global classes in JavaScript, so those show no native code.
  const globalClass = Reflect.get(globalThis, name) as { prototype?: unknown } | undefined
  const isBuiltIn = source.includes('[native code]') || prototype === globalClass?.prototype
  // A WeakMap, an iterator or a Blob has inner slots. A Date has too, but the comparison reads those.
  if (isBuiltIn) return !READABLE_CLASSES.test(name)
  return OUTSIDE_THE_INSTANCE.test(source) || hasPrivateField(source)
}

/** The source of a prototype's constructor, methods, getters and setters, as one text. */
function sourceOfMembers(prototype: object): string {
  const sources: string[] = []
  for (const key of Reflect.ownKeys(prototype)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(prototype, key) ?? {}
    for (const member of Object.values(descriptor) as unknown[])
      if (typeof member === 'function') sources.push(Function.prototype.toString.call(member))
  }
  return sources.join('\n')
}

/**
 * Whether a class's source uses a `#field` of its instances. A private method holds no state, and a
 * static field is the same for every instance.
 */
function hasPrivateField(source: string): boolean {
  // The `#total` of `this.#total`.
  const used = source.match(/(?<=\.)#[\p{ID_Continue}$]+/gu) ?? []
  // The names that are declared as in `#round() {` or `static #count`.
  const stateless = source.match(
    /(?<!\.)#[\p{ID_Continue}$]+(?=\s*\()|(?<=\bstatic\s+)#[\p{ID_Continue}$]+/gu,
  )
  return used.some((name) => !stateless?.includes(name))
}
