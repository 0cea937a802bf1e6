import { ofText } from '../../keys/key-ids.js'
import type { SymbolUse } from './array-rules.js'

// A definition carries its own number. So a reader that has skipped one gets an error, and never the next one's text.

/** A symbol, and where its definition lies. */
export interface Definition {
  readonly number: number
  readonly text: string
  readonly start: number
  readonly end: number
  /** In a reader: the definition of the same number before it, where outputs were joined. */
  readonly earlier?: Definition | undefined
}

/** Notes the symbols that pass while an array's items are being compared. */
export class SymbolUses {
  uses: SymbolUse[] | undefined = undefined

  /** Gives the symbols that `work` used. Outer arrays see them too. */
  usedBy(work: () => void): SymbolUse[] {
    const outer = this.uses
    const uses = outer ?? []
    const from = uses.length
    this.uses = uses
    try {
      work()
      return uses.slice(from)
    } finally {
      this.uses = outer
    }
  }

  /** Forgets the uses that go past `position`. */
  protected forgetUses(position: number): void {
    while ((this.uses?.at(-1)?.end ?? 0) > position) this.uses?.pop()
  }
}

export class WrittenSymbols extends SymbolUses {
  readonly #byText = new Map<string, Definition>()
  readonly #list: Definition[] = []

  get count(): number {
    return this.#list.length
  }

  find(text: string): Definition | undefined {
    return this.#byText.get(ofText(text))
  }

  add(definition: Definition): Definition {
    this.#list.push(definition)
    this.#byText.set(ofText(definition.text), definition)
    return definition
  }

  truncate(length: number): void {
    while ((this.#list.at(-1)?.end ?? 0) > length)
      this.#byText.delete(ofText((this.#list.pop() as Definition).text))
    this.forgetUses(length)
  }
}

export class ReadSymbols extends SymbolUses {
  readonly #latest = new Map<number, Definition>()
  /** What each definition replaced, to undo a read that fails. */
  readonly #replaced: [number, Definition | undefined][] = []

  get changes(): number {
    return this.#replaced.length
  }

  /** The last known definition of `number` that begins at or before `position`. */
  find(number: number, position: number): Definition | undefined {
    let definition = this.#latest.get(number)
    while (definition !== undefined && definition.start > position) definition = definition.earlier
    return definition
  }

  add(definition: Definition): Definition {
    const earlier = this.find(definition.number, definition.start)
    if (earlier?.start === definition.start) return earlier
    const added = { ...definition, earlier }
    this.#replaced.push([added.number, this.#latest.get(added.number)])
    this.#latest.set(added.number, added)
    return added
  }

  /** Goes back to when there had been `changes`, and the reader was at `position`. */
  undo(changes: number, position: number): void {
    for (const [number, before] of this.#replaced.splice(changes).reverse()) {
      if (before === undefined) this.#latest.delete(number)
      else this.#latest.set(number, before)
    }
    this.forgetUses(position)
  }
}
