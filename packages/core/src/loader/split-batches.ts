import { inspect } from 'node:util'
import type { CacheDefinition } from '../cache/cache-definition.js'
import { isByIdentity } from '../keys/by-identity.js'
import type { Queue, Sendable } from './queue.js'
import type { Call } from './request.js'

/** This many batches at once, with arguments that look equal, are no accident. */
const MANY = 10

/** Warns if the batch that was just opened for `call` is one of many whose arguments differ only by identity. */
export function checkSplit(
  queue: Queue<Sendable & { readonly call: Call }>,
  call: Call,
  definition: CacheDefinition,
): void {
  const lanes = queue.byGroup
  // It looks at 10 lanes, then at 20, 40 and so on, so that all the looks together take linear time.
  if (lanes === undefined || lanes.size < MANY || !Number.isInteger(Math.log2(lanes.size / MANY))) return
  if (!call.group.includes('#') || definition.misuse.hasWarned('REQCACHE_SPLIT_BATCHES')) return
  const looks = lookOf(call.args)
  const groups = new Set<string>()
  try {
    for (const { collecting } of lanes.values()) {
      const args = collecting?.call.args
      if (args === undefined || args.some((arg) => isByIdentity(arg as object)) || lookOf(args) !== looks)
        continue
      groups.add(definition.ids.groupOf('', args))
    }
  } catch {
    // An argument that has since been changed may no longer be comparable. Its own batch reports that.
  }
  if (groups.size >= MANY) definition.misuse.warnOfSplitBatches()
}

function lookOf(args: readonly unknown[]): string | undefined {
  try {
    return inspect(args, { depth: 4 })
  } catch {
    return undefined
  }
}
