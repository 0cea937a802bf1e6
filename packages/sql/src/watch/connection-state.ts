import { createHash, randomUUID } from 'node:crypto'
import { pauseTag } from '@reqcache/core/internal'
import { slotsWrittenBy, tableClock } from '../cache/table-clock.js'
import type { Statement } from '../statement/statements.js'
import type { SessionQueries } from './session-queries.js'

/** A statement that is not a plain read, from when it is sent until it settles. */
export interface Write {
  readonly statement: Statement
  readonly queries: SessionQueries | undefined
  readonly slots: readonly number[]
  /** Its text and values, if it is a setting that they spell out. */
  readonly setting: string | undefined
}

const digest = (text: string): string =>
  createHash('sha256').update(text, 'utf16le').digest('base64').slice(0, 22)

/** What decides the answers of one connection, beside the tables: its settings, and its transaction. */
export class ConnectionState {
  /** Until the first read, whose socket is connected by then. */
  #describe: (() => string | undefined) | undefined
  #server = ''
  #settings = ''
  #writes = 0
  #begins = 0
  /** What the server last said of its transaction. */
  #open = false
  readonly #uncommitted = new Set<number>()
  readonly #paused = new Map<SessionQueries, () => void>()

  /** `describe` gives the server, database and user, or nothing where the connection may be unlike any other. */
  constructor(describe: () => string | undefined) {
    this.#describe = describe
  }

  /** Equal for two connections only if they give the same answers. */
  get identity(): string {
    if (this.#describe !== undefined) {
      this.#server = digest(this.#describe() ?? randomUUID())
      this.#describe = undefined
    }
    return this.#server + this.#settings
  }

  get inTransaction(): boolean {
    return this.#open || this.#begins > 0
  }

  /** Whether a read sent now would see what other connections with this identity see. */
  get isCalm(): boolean {
    return this.#writes === 0 && !this.#open
  }

  /** While a session has a part in this connection's transaction, its caches tagged 'sql' pass through. */
  enlist(queries: SessionQueries | undefined): void {
    if (queries === undefined || !this.inTransaction || this.#paused.has(queries)) return
    this.#paused.set(queries, pauseTag(queries.session, 'sql'))
    queries.session.onEnd(() => this.#paused.delete(queries))
  }

  beginWrite(statement: Statement, queries: SessionQueries | undefined, setting: string | undefined): Write {
    const own = slotsWrittenBy(statement)
    // What names no table may be the COMMIT.
    const slots = own.length === 0 ? [...this.#uncommitted] : own
    this.#writes++
    if (statement.begins) this.#begins++
    tableClock.touch(slots, 1)
    if (queries !== undefined) queries.writing++
    queries?.invalidate()
    return { statement, queries, slots, setting }
  }

  /** `open` is whether the server is now in a transaction, if that is known. */
  endWrite({ statement, queries, slots, setting }: Write, failed: boolean, open: boolean | undefined): void {
    // A setting that failed, or that a rollback may undo, leaves the connection in a state that no text spells.
    if (statement.settings !== 'none') this.changeSettings(failed || this.#open || open ? undefined : setting)
    this.#writes--
    if (statement.begins) this.#begins--
    for (const slot of slots) this.#uncommitted.add(slot)
    tableClock.touch(slots, -1)
    if (queries !== undefined) queries.writing--
    queries?.invalidate()
    this.serverSays(open ?? (this.#open || statement.begins))
    this.enlist(queries)
  }

  changeSettings(setting: string | undefined): void {
    this.#settings = digest(this.#settings + (setting ?? randomUUID()))
  }

  serverSays(open: boolean): void {
    this.#open = open
    if (this.inTransaction || this.#uncommitted.size + this.#paused.size === 0) return
    tableClock.touch(this.#uncommitted, 0)
    this.#uncommitted.clear()
    for (const [queries, resume] of this.#paused) {
      resume()
      queries.invalidate()
    }
    this.#paused.clear()
  }
}
