import { performance } from 'node:perf_hooks'
import type { LookUpRows } from '../connection/driver-call.js'
import { BoundedMap } from '../session/bounded-map.js'
import type { Template } from '../statement/template.js'
import type { Question } from './question.js'
import { PGPOOL_QUESTION, REFUSALS, relationsQuestion } from './relations-question.js'

const MAX_STATEMENTS = 1000
const MAX_NAMES = 20_000
const MAX_ISOLATIONS = 100
/** A question that failed, or whose connection was lost, is asked again after this. */
const RETRY_MS = 60_000
/** PostgreSQL cuts a name at 63 bytes, or up to three before if a character lies there. */
const MAX_NAME_BYTES = 63

/** Whether a statement can be sent for rows that nobody has asked for. */
export interface GuessCheck {
  /** Why it cannot, or `null` if it can. It completes "because …". */
  readonly refusal: string | null
  /** Whether one of its tables stores values outside its rows, so that a row can be of any size. */
  readonly hasLargeValues: boolean
}

const NO_RELATION: GuessCheck = { refusal: null, hasLargeValues: false }
const refused = (refusal: string): GuessCheck => ({ refusal, hasLargeValues: false })

// Its query cache can store one read of a batch under the values of another, and serve that to every client.
const BEHIND_PGPOOL = refused('its connection goes through Pgpool-II')
// There, a read takes locks that can make other transactions fail.
const SERIALIZABLE = refused('its connection is serializable')

/** A guess must have no effect but load. This holds what the database has said that shows it. */
export class GuessChecks {
  /** It is absent until that is known. */
  isBehindPgpool: boolean | undefined
  /** By every name that may be a relation's. Most turn out to be columns. */
  readonly #names = new BoundedMap<string, GuessCheck>(MAX_NAMES)
  readonly #statements = new BoundedMap<number, GuessCheck>(MAX_STATEMENTS)
  /** By `ConnectionState.isolation`. */
  readonly #isSerializable = new BoundedMap<string, boolean>(MAX_ISOLATIONS)
  /** When each question that has no answer was sent. */
  readonly #askedAt = new BoundedMap<string, { time: number }>(MAX_STATEMENTS)

  constructor(isBehindPgpool: boolean | undefined) {
    this.isBehindPgpool = isBehindPgpool
  }

  /** It is absent until all that it needs has been asked. */
  check(template: Template, isolation: string): GuessCheck | undefined {
    if (this.isBehindPgpool !== false) return this.isBehindPgpool && BEHIND_PGPOOL
    const isSerializable = this.#isSerializable.get(isolation)
    if (isSerializable !== false) return isSerializable && SERIALIZABLE
    return this.#statements.get(template.id) ?? this.#checkNames(template)
  }

  /** The next thing that `check` needs. `localPort` is that of the socket that it will be sent on. */
  question(template: Template, isolation: string, localPort: number | undefined): Question | undefined {
    const names = [...template.effects.names].filter((name) => !this.#names.has(name))
    if (names.length > 0 || !this.#isSerializable.has(isolation)) {
      return this.#once(`${template.id} ${isolation}`, relationsQuestion(names), (rows) => {
        const [own, ...relations] =
          rows?.toSorted(([a], [b]) => Number(b === null) - Number(a === null)) ?? []
        if (own === undefined) return false
        const [, level, clientPort] = own
        this.#isSerializable.getOrCreate(isolation, () => level === 'serializable')
        // Where the server sees our own socket, nothing stands between.
        if (clientPort === String(localPort)) this.isBehindPgpool ??= false
        for (const name of names) this.#names.getOrCreate(name, () => checkOf(name, relations))
        return true
      })
    }
    return this.#once('pgpool', PGPOOL_QUESTION, (rows) => {
      this.isBehindPgpool = rows !== undefined
      return true
    })
  }

  /** While one connection asks, the others go on without guesses. `learn` returns whether it got its answer. */
  #once(id: string, sql: string, learn: (rows: LookUpRows | undefined) => boolean): Question | undefined {
    const asked = this.#askedAt.getOrCreate(id, () => ({ time: -Infinity }))
    if (performance.now() - asked.time < RETRY_MS) return undefined
    asked.time = performance.now()
    return { sql, learn: (rows) => void (learn(rows) && this.#askedAt.delete(id)) }
  }

  #checkNames({ id, effects }: Template): GuessCheck | undefined {
    const checks: GuessCheck[] = []
    for (const name of effects.names) {
      const check = this.#names.get(name)
      if (check === undefined) return undefined
      checks.push(check)
    }
    return this.#statements.getOrCreate(id, () => worstOf(checks))
  }
}

function checkOf(name: string, relations: LookUpRows): GuessCheck {
  const checks = relations.flatMap(([stored, kind, hasLargeValues]) => {
    const relation = String(stored).toLowerCase()
    const mayBeCut = Buffer.byteLength(relation) >= MAX_NAME_BYTES - 3
    if (relation !== name && !(mayBeCut && name.startsWith(relation))) return []
    return { refusal: kind ? `${stored} ${REFUSALS[kind]}` : null, hasLargeValues: hasLargeValues === 'true' }
  })
  return worstOf(checks)
}

function worstOf(checks: readonly GuessCheck[]): GuessCheck {
  return (
    checks.find(({ refusal }) => refusal) ??
    checks.find(({ hasLargeValues }) => hasLargeValues) ??
    NO_RELATION
  )
}
