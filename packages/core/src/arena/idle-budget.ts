// All arenas that have no limit of their own share one budget for what they keep idle.
import { processGlobal } from '../session/process-global.js'
import { builtinModule } from '../values/builtin.js'

export type MemoryKind = 'heap' | 'blocks'

/** A pool's idle memory, beyond what it has preallocated. */
export interface IdleSurplus {
  /** Its bytes on the JS heap, or in blocks outside it. */
  surplus(kind: MemoryKind): number
  /** Lets go of one item. Returns false if it has none to spare. */
  shrink(): boolean
}

/** The pools that draw on the budget now, and the sums of their surpluses. Each pool keeps its own part up to date. */
export const drawn: Record<MemoryKind, number> & { readonly pools: Set<IdleSurplus> } = processGlobal(
  'idleBudget',
  () => ({ heap: 0, blocks: 0, pools: new Set() }),
)

/** An arena that is made for each request leaves thousands of pools, so the largest is sought among this many. */
const MAX_COMPARED = 16

const SHARE_OF_LIMIT = 1 / 8
const MOST = 512 * 2 ** 20
/** For a runtime that does not tell its limit. It is that of Workers. */
const ASSUMED_LIMIT = 128 * 2 ** 20

let budgets: Record<MemoryKind, number> | undefined

export function budgetFor(kind: MemoryKind): number {
  budgets ??= {
    heap: partOf(() => builtinModule('node:v8').getHeapStatistics().heap_size_limit),
    blocks: partOf(() =>
      Math.min(process.constrainedMemory?.() || Infinity, builtinModule('node:os').totalmem()),
    ),
  }
  return budgets[kind]
}

function partOf(readLimit: () => number): number {
  let limit = 0
  try {
    limit = readLimit()
  } catch {
    // Only Node has all of these.
  }
  return Math.min(MOST, (limit || ASSUMED_LIMIT) * SHARE_OF_LIMIT)
}

/** Whether `pool` may keep `bytes` more. A pool that holds more than it would gives way, so that no arena starves the others. */
export function makeRoom(pool: IdleSurplus, kind: MemoryKind, bytes: number): boolean {
  if (bytes === 0) return true
  while (drawn[kind] + bytes > budgetFor(kind)) {
    const largest = largestOfSome(kind) ?? pool
    if (largest.surplus(kind) <= pool.surplus(kind) + bytes || !largest.shrink()) return false
  }
  return true
}

/** Those that it has compared go to the back, so that each has its turn. */
function largestOfSome(kind: MemoryKind): IdleSurplus | undefined {
  const { pools } = drawn
  let largest: IdleSurplus | undefined
  let left = Math.min(pools.size, MAX_COMPARED)
  for (const each of pools) {
    if (left-- === 0) break
    if (each.surplus(kind) > (largest?.surplus(kind) ?? 0)) largest = each
    pools.delete(each)
    pools.add(each)
  }
  return largest
}
