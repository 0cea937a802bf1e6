import { randomUUID } from 'node:crypto'
import type { Effects } from '../statement/effects.js'
import { digest } from '../statement/template.js'
import type { Value } from '../statement/values.js'
import type { FunctionCatalog } from './function-catalog.js'
import { Settings } from './settings.js'

const MAX_SUSPECTS = 32

/** Gives the server, database and user, or nothing where the connection may be unlike any other. */
export type Describe = () => string | undefined

/** What decides the answers of one connection, beside the tables. Two connections share results only if it is equal. */
export class ConnectionIdentity {
  /** The functions that it has called, and that may have made a setting. The catalog may yet clear them. */
  readonly suspects: Set<string> = new Set()
  readonly #catalogOf: (server: string) => FunctionCatalog
  #describe: Describe
  /** Both are found at the first statement, when the socket is connected. */
  #server: string | undefined
  #catalog: FunctionCatalog | undefined
  #settings = Settings.NONE
  /** What it has run that may have changed it in an unknown way. It completes "a statement that …". */
  #taint: string | undefined
  /** Stands for that unknown state. */
  #token = ''

  constructor(describe: Describe, catalogOf: (server: string) => FunctionCatalog) {
    this.#describe = describe
    this.#catalogOf = catalogOf
  }

  get server(): string {
    this.#server ??= digest(this.#describe() ?? randomUUID())
    return this.#server
  }

  get catalog(): FunctionCatalog {
    this.#catalog ??= this.#catalogOf(this.server)
    return this.#catalog
  }

  /** The server and the settings that statements have named. */
  get declared(): string {
    return this.server + this.#settings.identity
  }

  /** Why it shares results with no other connection, if that is so. */
  get taint(): string | undefined {
    if (this.#taint !== undefined || this.suspects.size === 0) return this.#taint
    for (const name of this.suspects) {
      if (this.catalog.mayChange(name)) return `calls ${name}()`
      this.suspects.delete(name)
    }
    return undefined
  }

  get key(): string {
    return this.taint === undefined ? this.declared : this.declared + this.#token
  }

  /** Whether a statement only sets what is set already. */
  isUnchangedBy({ onlySets, taints, settings }: Effects, values: readonly Value[]): boolean {
    if (!onlySets || taints || (discards(settings) && this.taint !== undefined)) return false
    return this.#settings.after(settings, values, true).identity === this.#settings.identity
  }

  /** `isCertain` is false if the statement failed, or may yet be rolled back. */
  apply(effects: Effects, values: readonly Value[], isCertain: boolean): void {
    const { settings, unknownFunctions } = effects
    if (settings.length > 0) this.#settings = this.#settings.after(settings, values, isCertain)
    if (isCertain && effects.onlySets && discards(settings)) this.#clearTaint()
    if (effects.taints) this.taintBy(effects.reason ?? 'is not understood')
    for (const name of unknownFunctions) {
      if (!this.catalog.mayChange(name)) continue
      this.#token = randomUUID()
      if (this.suspects.size < MAX_SUSPECTS) this.suspects.add(name)
      else this.taintBy(`calls ${name}()`)
    }
  }

  taintBy(reason: string): void {
    this.#taint = reason
    this.#token = randomUUID()
  }

  /** The server has put the connection back as new, but for its current database. `mark` is what may still differ. */
  reset(mark: string | undefined): void {
    this.#clearTaint()
    this.#settings = this.#settings.afterReset()
    if (mark !== undefined)
      this.#settings = this.#settings.after([{ name: '(reset)', value: mark }], [], true)
  }

  /** The connection has logged in anew. */
  restart(describe: Describe): void {
    this.#clearTaint()
    this.#settings = Settings.NONE
    this.#describe = describe
    this.#server = this.#catalog = undefined
  }

  #clearTaint(): void {
    this.#taint = undefined
    this.suspects.clear()
  }
}

function discards(settings: Effects['settings']): boolean {
  return settings.some(({ name, value }) => name === '(connection)' && value !== undefined)
}
