// All arenas that have no limit of their own share one budget for what they keep idle.
import type { IdleSurplus } from '../session/protocol.js'
import { idlePools } from '../session/store.js'
import { builtinModule } from './builtin.js'

export type MemoryKind = 'heap' | 'blocks'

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
  while (true) {
    let [total, largest] = [bytes, pool]
    for (const each of idlePools) {
      total += each.surplus(kind)
      if (each.surplus(kind) > largest.surplus(kind)) largest = each
    }
    if (total <= budgetFor(kind)) return true
    if (largest.surplus(kind) <= pool.surplus(kind) + bytes || !largest.shrink()) return false
  }
}
