import type { ArenaStats } from './types.js'

/** The figures that an arena counts as it goes. `idle` is read from its pool instead. */
export type ArenaTotals = Omit<ArenaStats, 'idle'>

export function newTotals(): ArenaTotals {
  return { hits: 0, overflows: 0, created: 0, dropped: 0, rejected: 0, highWater: 0 }
}
