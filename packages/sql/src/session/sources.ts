import type { Template } from '../statement/template.js'
import { addLists, addRows, type Rows, Table } from './tables.js'

const MAX_SOURCES = 32
const MAX_BYTES = 8 * 2 ** 20
/** What a session keeps while it waits for something else, which may take long. */
const MAX_BYTES_WHILE_WAITING = 2 ** 16

/**
 * All results of one statement in a session, one after another. An inner loop thus finds the rows of
 * every turn of the outer one. They are split into columns only once a loop looks for its keys.
 */
export class Source {
  readonly id: number
  readonly shape: string
  bytes = 0
  readonly #results: Rows[] = []
  readonly #table = new Table('')
  readonly #lists = new Map<string, Table>()
  #resultsInTable = 0
  #resultsInLists = 0

  constructor({ id, shape }: Pick<Template, 'id' | 'shape'>) {
    this.id = id
    this.shape = shape
  }

  add(result: Rows): void {
    this.#results.push(result)
    this.bytes += result.bytes
  }

  get table(): Table {
    while (this.#resultsInTable < this.#results.length)
      addRows(this.#table, this.#results[this.#resultsInTable++] as Rows)
    return this.#table
  }

  /** The lists inside its JSON and array values, by path. */
  get lists(): ReadonlyMap<string, Table> {
    while (this.#resultsInLists < this.#results.length)
      addLists(this.#lists, this.#results[this.#resultsInLists++] as Rows)
    return this.#lists
  }

  tableAt(path: string): Table | undefined {
    return path === '' ? this.table : this.lists.get(path)
  }

  /** A copy that holds about `bytes` of its last result, from the first row on. */
  cutTo(bytes: number): Source {
    const copy = new Source(this)
    const last = this.#results.at(-1) as Rows
    const share = Math.min(1, bytes / last.bytes)
    const rows = last.rows.slice(0, Math.floor(share * last.rows.length))
    copy.add({ rows, bytes: share * last.bytes })
    return copy
  }
}

/** The rows that a session has read lately. They only suggest values, and nothing is ever answered from them. */
export class Sources {
  /** The one that was added to last comes last. */
  readonly #sources = new Map<number, Source>()
  #bytes = 0

  get isEmpty(): boolean {
    return this.#sources.size === 0
  }

  get(id: number): Source | undefined {
    return this.#sources.get(id)
  }

  newestFirst(): Source[] {
    return [...this.#sources.values()].reverse()
  }

  add(template: Template, result: Rows): void {
    if (result.rows.length === 0) return
    const source = this.#sources.get(template.id) ?? new Source(template)
    source.add(result)
    this.#sources.delete(template.id)
    this.#sources.set(template.id, source)
    this.#bytes += result.bytes
    // The largest is mostly what a loop has read, and the list that it walks must stay.
    if (this.#bytes > MAX_BYTES) this.#remove(this.#largest())
    if (this.#sources.size > MAX_SOURCES) this.#remove(this.#sources.values().next().value as Source)
  }

  shrink(): void {
    while (this.#bytes > 2 * MAX_BYTES_WHILE_WAITING) {
      const largest = this.#largest()
      this.#remove(largest)
      if (largest.bytes <= MAX_BYTES_WHILE_WAITING + 1) continue
      const part = largest.cutTo(MAX_BYTES_WHILE_WAITING)
      this.#sources.set(part.id, part)
      this.#bytes += part.bytes
    }
  }

  clear(): void {
    this.#sources.clear()
    this.#bytes = 0
  }

  #largest(): Source {
    return this.newestFirst().reduce((largest, each) => (each.bytes > largest.bytes ? each : largest))
  }

  #remove(source: Source): void {
    this.#sources.delete(source.id)
    this.#bytes -= source.bytes
  }
}
