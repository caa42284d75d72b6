import type { Binding } from '../steps/binding/binder.js'
import type { SourceDefinition } from '../steps/definitions/source-definition.js'

/** Which definitions the steps that were seen so far have reached. */
export class DefinitionUsage {
  readonly reached = new Set<SourceDefinition>()
  /** The definitions that compete for some step. */
  readonly ambiguous = new Set<SourceDefinition>()

  /**
   * Notes the definitions that a step reaches. An undefined step reaches none, even if its text
   * matches some.
   */
  record({ status, definitions }: Binding): void {
    if (status === 'undefined') return
    for (const definition of definitions) {
      this.reached.add(definition)
      if (status === 'ambiguous') this.ambiguous.add(definition)
    }
  }

  /** Notes every definition that a skipped or faulty step matches, since it may mean any of them. */
  recordUnjudged({ definitions }: Binding): void {
    for (const definition of definitions) this.reached.add(definition)
  }
}
