import { randomUUID } from 'node:crypto'
import type { Catalog } from '../catalog/catalog.js'
import type { GuessCheck } from '../catalog/guess-checks.js'
import type { Question } from '../catalog/question.js'
import type { Effects } from '../statement/effects.js'
import { digest, type Template } from '../statement/template.js'
import type { Value } from '../statement/values.js'
import { Settings } from './settings.js'

const MAX_SUSPECTS = 32

/** What a driver knows of where its connection leads. The functions are called once the socket is connected. */
export interface Login {
  /** The server and the database, as they were configured. */
  readonly database: string
  /** All that decides its answers: the peer, the user and every option. It is absent where the connection may be unlike any other. */
  describe(): string | undefined
  localPort?(): number | undefined
}

/** What decides a connection's answers at one time, beside the tables. */
export interface ConnectionState {
  /** The database and the schema that its statements go to. */
  readonly shard: string
  /** Why its state is unknown, so that nothing is cached on it. It completes "a statement that …". */
  readonly taint: string | undefined
  /** Its login, and the settings that statements have named. Two connections share results only if this is equal. */
  readonly key: string
  /** The settings that may decide its isolation level. */
  readonly isolation: string
}

export const UNKNOWN_CONNECTION: ConnectionState = {
  shard: '',
  taint: undefined,
  key: '',
  isolation: '',
}

/** Follows the statements that change one connection's state. */
export class ConnectionIdentity {
  /** The functions that it has called, and that may have made a setting. The catalog may yet clear them. */
  readonly suspects: Set<string> = new Set()
  readonly #catalogOf: (server: string) => Catalog
  #login: Login
  /** Both are found at the first statement. */
  #server: string | undefined
  #catalog: Catalog | undefined
  #settings = Settings.NONE
  /** What it has run that may have changed it in an unknown way. */
  #taint: string | undefined
  #state: ConnectionState | undefined

  constructor(login: Login, catalogOf: (server: string) => Catalog) {
    this.#login = login
    this.#catalogOf = catalogOf
  }

  get catalog(): Catalog {
    this.#catalog ??= this.#catalogOf(this.#serverId)
    return this.#catalog
  }

  get state(): ConnectionState {
    const taint = this.#currentTaint()
    if (this.#state !== undefined && this.#state.taint === taint) return this.#state
    const settings = this.#settings
    this.#state = {
      shard: this.#login.database + settings.valuesOf(/^(?:search_path|\(database\))$/),
      taint,
      key: this.#serverId + settings.identity,
      isolation: settings.valuesOf(/transaction/),
    }
    return this.#state
  }

  /** It is absent until the server has been asked. */
  guessCheck(template: Template): GuessCheck | undefined {
    return this.catalog.guesses.check(template, this.state.isolation)
  }

  guessQuestion(template: Template): Question | undefined {
    return this.catalog.guesses.question(template, this.state.isolation, this.#login.localPort?.())
  }

  /** Whether a statement only sets what is set already. */
  isUnchangedBy({ onlySets, taints, settings }: Effects, values: readonly Value[]): boolean {
    if (!onlySets || taints || this.#isUnique || this.#currentTaint() !== undefined) return false
    return this.#settings.after(settings, values, true).identity === this.#settings.identity
  }

  /** `isCertain` is false if the statement failed, or may yet be rolled back. */
  apply(effects: Effects, values: readonly Value[], isCertain: boolean): void {
    const { settings, unknownFunctions } = effects
    if (settings.length > 0) this.#setSettings(this.#settings.after(settings, values, isCertain))
    // It may have undone a setting that was made before the watch.
    if (settings.length > 0 && this.#isUnique) this.#server = undefined
    if (isCertain && effects.onlySets && discards(settings)) this.#clearTaint()
    if (effects.taints) this.taintBy(effects.reason ?? 'is not understood')
    for (const name of unknownFunctions) {
      if (!this.catalog.functions.mayChange(name)) continue
      if (this.suspects.size < MAX_SUSPECTS) this.suspects.add(name)
      else this.taintBy(`calls ${name}()`)
    }
  }

  taintBy(reason: string): void {
    this.#taint = reason
  }

  /** The server has put the connection back as new, but for its current database. `mark` is what may still differ. */
  reset(mark: string | undefined): void {
    const settings = this.#settings.afterReset()
    this.#clearTaint()
    this.#setSettings(
      mark === undefined ? settings : settings.after([{ name: '(reset)', value: mark }], [], true),
    )
  }

  /** The connection has logged in anew. */
  restart(login: Login): void {
    this.#clearTaint()
    this.#setSettings(Settings.NONE)
    this.#login = login
    this.#server = this.#catalog = undefined
  }

  get #isUnique(): boolean {
    return this.#login.describe() === undefined
  }

  get #serverId(): string {
    this.#server ??= digest(this.#login.describe() ?? randomUUID())
    return this.#server
  }

  #currentTaint(): string | undefined {
    if (this.#taint !== undefined || this.suspects.size === 0) return this.#taint
    for (const name of this.suspects) {
      if (this.catalog.functions.mayChange(name)) return `calls ${name}()`
      this.suspects.delete(name)
    }
    return undefined
  }

  #setSettings(settings: Settings): void {
    this.#settings = settings
    this.#state = undefined
  }

  #clearTaint(): void {
    this.#taint = undefined
    this.suspects.clear()
  }
}

function discards(settings: Effects['settings']): boolean {
  return settings.some(({ name, value }) => name === '(connection)' && value !== undefined)
}
