// The notes of one process. It starts from those of all earlier processes, so that a definition isn't
// probed again for what it has already shown.
import { resolve } from 'node:path'
import { Evidence } from '../audit/evidence.js'
import type { Answer, Note, NoteOf, Run } from '../audit/notes.js'
import { placeOfCaller } from '../runtime/caller.js'
import { isSpared, type Definition } from '../runtime/definition.js'
import type { AuditFolder } from '../workspace/audit/audit-folder.js'
import { portablePath } from '../workspace/files/paths.js'

export class Notebook {
  readonly run: Run
  readonly evidence: Evidence
  private readonly root: string
  private readonly write: (note: Note) => void
  private readonly ids = new WeakMap<Definition, string>()

  constructor(folder: AuditFolder) {
    const { run, root } = folder.readBrief()
    this.run = run
    this.root = root
    this.evidence = new Evidence(folder.readNotes())
    this.write = folder.openNotes('probes')
  }

  add(note: Note): void {
    this.evidence.add(note)
    this.write(note)
  }

  /** A path as notes spell it, which is the same on every machine. */
  pathOf(path: string): string {
    return portablePath(this.root, resolve(this.root, path))
  }

  /** The id of a definition. A check gets its note when its id is first asked for. */
  idOf(definition: Definition): string {
    const known = this.ids.get(definition)
    if (known !== undefined) return known
    const place = placeOfCaller(definition.caller) ?? { path: 'unknown', line: 1 }
    const path = this.pathOf(place.path)
    const { line } = place
    const pattern = definition.pattern.text
    const id = `${path}:${line} ${pattern}`
    this.ids.set(definition, id)
    if (definition.side === 'check')
      this.add({ kind: 'check', check: id, path, line, pattern, isSpared: isSpared(definition) })
    return id
  }

  addAnswer(check: string, answer: Answer): void {
    if (!this.evidence.check(check).answers.has(answer)) this.add({ kind: 'answer', check, answer })
  }

  addValueOutcome(check: string, value: string, outcome: NoteOf<'value'>['outcome']): void {
    const { outcomes } = this.evidence.check(check).value(value)
    if (!outcomes.has(outcome)) this.add({ kind: 'value', check, value, outcome })
  }

  addProbed(scenario: string, check: string): void {
    const { probedChecks } = this.evidence.scenario(scenario)
    if (!probedChecks.has(this.evidence.check(check))) this.add({ kind: 'probed', scenario, check })
  }

  addTrial(check: string, { isFair }: { readonly isFair: boolean }): void {
    if (!this.evidence.check(check).trials.has(isFair)) this.add({ kind: 'trial', check, isFair })
  }
}
