/**
 * One value for every copy of this package in the process. A loader such as tsx can load a module
 * twice, once for `import` and once for `require`.
 */
export function sharedByCopies<T>(name: string, create: () => T): T {
  const holder = globalThis as Record<symbol, T | undefined>
  const key = Symbol.for(`sumerish-gherkin/${name}`)
  holder[key] ??= create()
  return holder[key]
}
