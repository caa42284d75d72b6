import type { Binding } from '../steps/binding/binder.js'
import type { SourceDefinition } from '../steps/definitions/source-definition.js'

/** Which definitions the steps that were seen so far have reached. */
export class DefinitionUsage {
  readonly reached = new Set<SourceDefinition>()
  /** Those that compete for some step. */
  readonly ambiguous = new Set<SourceDefinition>()

  record({ status, definitions }: Binding): void {
    if (status === 'undefined') return
    for (const definition of definitions) {
      this.reached.add(definition)
      if (status === 'ambiguous') this.ambiguous.add(definition)
    }
  }

  /** A step with an error can't say which member it means, so it keeps all that it matches in use. */
  recordUnjudged({ definitions }: Binding): void {
    for (const definition of definitions) this.reached.add(definition)
  }
}
