import type { Group } from './query-log.js'
import type { Run } from './run.js'

/** One shape of statement, from one line. */
export interface Part {
  readonly group: Group
  readonly run: Run
}

export function fixForDuplicate({ run }: Part, maxAgeMs: number): string {
  const obstacle =
    run.obstacle ?? (run.shortestGapMs >= maxAgeMs ? 'it is repeated after more than maxAgeMs' : undefined)
  const advice = 'Read it through getOrFetch or memoize, or pass the rows on.'
  if (obstacle !== undefined) return `${advice} The cache does not answer it, because ${obstacle}.`
  return `${advice} Or with no edit, try the experimental cache: reqcache --cache, or REQCACHE_SQL=cache.`
}

export function fixForLoop(parts: readonly Part[], isPrefetchOn: boolean): string {
  const reads = parts.filter(({ group }) => group.kind === 'read')
  const bulk =
    'Write these rows with one bulk statement, such as an INSERT with many rows or an UPDATE with a list.'
  if (reads.length === 0) return bulk
  const advice = [byHand(reads)]
  if (reads.length < parts.length) advice.push(bulk)
  else advice.push(...aboutPrefetch(reads, isPrefetchOn))
  if (reads.every(({ run }) => 2 * run.queued > run.rows))
    advice.push("They queue on one connection, so the driver's pipelining would save their round trips too.")
  return advice.join(' ')
}

function byHand(reads: readonly Part[]): string {
  // A loader does not batch in a transaction.
  if (reads.some(({ run }) => run.inTransaction))
    return 'Read these rows with one statement before the loop, by a join or a list of keys.'
  return reads.some(({ run }) => run.overlapped)
    ? 'Load these rows through batched, or with a join.'
    : 'Load these rows through batched with Promise.all, since they ran one by one, or with a join.'
}

function aboutPrefetch(reads: readonly Part[], isPrefetchOn: boolean): string[] {
  const refusal = reads.map(whyNotPrefetched).find((reason) => reason !== undefined)
  if (isPrefetchOn) return refusal === undefined ? [] : [`Prefetch leaves it alone, because ${refusal}.`]
  if (refusal !== undefined) return []
  const condition = reads.every(({ group }) => group.guessRefusal === null)
    ? ''
    : ', if it reads tables and no view'
  return [
    `Or with no edit${condition}, try the experimental prefetch: reqcache --prefetch, or REQCACHE_SQL=prefetch.`,
  ]
}

function whyNotPrefetched({ group, run }: Part): string | undefined {
  if (group.guessRefusal) return group.guessRefusal
  if (run.inTransaction) return 'it runs in a transaction'
  if (group.source === undefined) return 'its values were not found in the rows of an earlier read'
  if (!group.isInOrder) return 'it takes its rows in another order than they came in'
  return 2 * run.prefetchable > run.rows
    ? undefined
    : 'the cache cannot keep its results from one turn to the next'
}
