// Which rows of a session belong together, so that a miss for one can take the others along.
import { invalidArgument } from '../diagnostics/checks.js'
import { sessionNow } from '../session/context.js'
import { processGlobal } from '../session/process-global.js'
import type { InternalSession } from '../session/protocol.js'

/** Until a program has called `via`, its batches note nothing. */
export const peering: { isUsed: boolean } = processGlobal('peering', () => ({ isUsed: false }))

/** A `Map` is twice as fast as a `WeakMap`, and holds its rows. So only this many rows of a session go into one. */
const MAX_HELD_ROWS = 10_000

export interface PeerList {
  readonly rows: readonly unknown[]
  /** Whether `peers` was given it. Such a list takes its rows from any earlier one. */
  readonly isExplicit: boolean
  /** What each loader has taken from it. See `via.ts`. */
  takers?: Map<object, object>
}

export interface Place {
  readonly list: PeerList
  readonly index: number
}

class Peers {
  /** Most lists never see a miss, so their rows are indexed only when one does. */
  readonly #unindexed: PeerList[] = []
  readonly #held = new Map<unknown, Place>()
  #heldRows = 0
  /** Here a list lasts for as long as the application holds any of its rows. */
  #weak: WeakMap<object, Place> | undefined

  add(list: PeerList): void {
    if (list.rows.length < 2) return
    this.#unindexed.push(list)
    this.#heldRows += list.rows.length
    if (this.#heldRows <= MAX_HELD_ROWS) return
    const weak = this.#weak ?? new WeakMap()
    this.#weak = weak
    // Rows that are no objects, such as ids, cannot be held weakly, so the older of those are forgotten.
    for (const [row, place] of this.#held) if (isObject(row)) weak.set(row, place)
    this.#held.clear()
    this.#heldRows = 0
    this.#index(true)
  }

  placeOf(row: unknown): Place | undefined {
    if (this.#unindexed.length > 0) this.#index(false)
    return this.#find(row)
  }

  #find(row: unknown): Place | undefined {
    return this.#held.get(row) ?? this.#weak?.get(row as object)
  }

  #index(isWeak: boolean): void {
    for (const list of this.#unindexed.splice(0)) {
      for (let index = 0; index < list.rows.length; index++) {
        const row = list.rows[index]
        if (!list.isExplicit && this.#find(row) !== undefined) continue
        if (isWeak && isObject(row)) this.#weak?.set(row, { list, index })
        else this.#held.set(row, { list, index })
      }
    }
  }
}

/**
 * Returns `rows`, which are now peers in the current session. When a relation from `via` misses for one of them, it
 * fetches for the others too. The rows of one batch are peers already.
 *
 * @example
 * const productOf = batched(findProducts, { keyBy: (product) => product.id }).via((line: { id: number }) => line.id)
 * for (const line of peers([{ id: 1 }, { id: 2 }])) console.log(await productOf(line)) // one query
 */
export function peers<Rows extends readonly unknown[]>(rows: Rows): Rows {
  if (!Array.isArray(rows))
    throw invalidArgument('The argument of peers()', 'an array of rows, as in peers(await findPosts())', rows)
  const session = sessionNow()
  // A copy, since the loop may sort its list or use it up.
  if (session !== undefined) peersOf(session)?.add({ rows: Array.from(rows), isExplicit: true })
  return rows
}

/** A value that is a list, as with `groupBy`, stands for its rows. */
export function noteRowsOfBatch(session: InternalSession, values: ArrayLike<unknown>): void {
  const rows: object[] = []
  for (let index = 0; index < values.length; index++) {
    const value = values[index]
    if (!Array.isArray(value)) {
      if (isObject(value)) rows.push(value)
    } else for (const row of value) if (isObject(row)) rows.push(row)
  }
  if (rows.length > 1) peersOf(session)?.add({ rows, isExplicit: false })
}

export function placeOf(session: InternalSession, row: unknown): Place | undefined {
  return (session.peers as Peers | undefined)?.placeOf(row)
}

function peersOf(session: InternalSession): Peers | undefined {
  if (!session.ended) session.peers ??= new Peers()
  return session.peers as Peers | undefined
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}
