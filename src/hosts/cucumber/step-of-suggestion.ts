// Cucumber gives a snippet's syntax the expressions that it suggests, and not the step that they
// are for. So this notes the step where its generator makes them. A test pins that on each version.
import { createRequire } from 'node:module'

interface Generator {
  generateExpressions: (this: unknown, text: string) => object
}

const stepTextByExpressions = new WeakMap<object, string>()
let isWatching = false

/** Gives a function from a list of suggested expressions to its step's text, where that is known. */
export function watchSuggestions(): (expressions: object) => string | undefined {
  if (!isWatching) {
    isWatching = true
    // The copy of the library that Cucumber uses may not be the copy that we would load.
    const requireAsCucumber = createRequire(
      createRequire(import.meta.url).resolve('@cucumber/cucumber'),
    )
    const library = requireAsCucumber('@cucumber/cucumber-expressions') as {
      CucumberExpressionGenerator: { prototype: Generator }
    }
    const { prototype } = library.CucumberExpressionGenerator
    const { generateExpressions } = prototype
    prototype.generateExpressions = function (text) {
      const expressions = generateExpressions.call(this, text)
      stepTextByExpressions.set(expressions, text)
      return expressions
    }
  }
  return (expressions) => stepTextByExpressions.get(expressions)
}
