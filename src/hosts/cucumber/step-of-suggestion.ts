// Cucumber gives a snippet's syntax the expressions that it suggests, and not the step that they
// are for. So this notes the step where its generator makes them. A test pins that on each version.
import { createRequire } from 'node:module'

interface Generator {
  generateExpressions: (this: unknown, text: string) => object
}

const texts = new WeakMap<object, string>()
let isWatching = false

/** Gives a function from a list of suggested expressions to its step's text, where that is known. */
export function watchSuggestions(): (expressions: object) => string | undefined {
  if (!isWatching) {
    isWatching = true
    const ofCucumber = createRequire(createRequire(import.meta.url).resolve('@cucumber/cucumber'))
    const library = ofCucumber('@cucumber/cucumber-expressions') as {
      CucumberExpressionGenerator: { prototype: Generator }
    }
    const { prototype } = library.CucumberExpressionGenerator
    const { generateExpressions } = prototype
    prototype.generateExpressions = function (text) {
      const expressions = generateExpressions.call(this, text)
      texts.set(expressions, text)
      return expressions
    }
  }
  return (expressions) => texts.get(expressions)
}
