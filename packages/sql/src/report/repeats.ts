import type { ConnectionState } from '../connection/identity.js'
import type { Effects } from '../statement/effects.js'

/** Why the cache is not used for a plain read. */
export type BypassReason = 'uncached' | 'relative time' | 'transaction' | 'change in flight' | 'unsupported'

/** What decides whether a read could have been answered from an earlier, equal one. */
export interface Circumstances {
  /** How often its session had waited, and had had its results cleared by a change. */
  readonly waits: number
  readonly invalidations: number
  readonly connection: ConnectionState
  readonly isCacheOn: boolean
  readonly startedAt: number
}

/** The later of two equal reads. */
export interface Repeat extends Circumstances {
  readonly effects: Effects
  readonly bypass: BypassReason | undefined
  /** Why the cache or the driver could not answer it. It completes "because …". */
  readonly whyMissed: string | undefined
}

/** What it means if a repeat is sent. */
export type Verdict =
  /** It is waste. `obstacle` is why the cache cannot remove it, if it cannot. */
  | { readonly isWaste: true; readonly obstacle: string | undefined }
  /** It had to be sent. `reason` is worth telling to someone who expects the cache to answer it. */
  | { readonly isWaste: false; readonly reason: string | undefined }

/** The one reason for a repeat that the application may not need, though the cache cannot know that. */
export const WAITED = 'the request waited for something other than the database in between'

const needed = (reason?: string): Verdict => ({ isWaste: false, reason })
const waste = (obstacle?: string): Verdict => ({ isWaste: true, obstacle })

/** Each text completes "because …". `lastChange` is the last statement that cleared the results and is no write. */
export function judgeRepeat(before: Circumstances, now: Repeat, lastChange: string | undefined): Verdict {
  const { effects, bypass, connection } = now
  if (effects.kind !== 'plain') return needed(effects.writesRows ? undefined : `it ${effects.reason}`)
  if (bypass === 'uncached' || bypass === 'change in flight') return needed()
  // Another database has other rows, so that is no repeat at all.
  if (connection.shard !== before.connection.shard) return needed()
  if (bypass === 'relative time') return needed("one of its values names a relative time, such as 'now'")
  if (now.invalidations !== before.invalidations)
    return needed(lastChange && `a statement between them ${lastChange}`)
  if (now.waits !== before.waits) return needed(WAITED)
  if (connection.key !== before.connection.key)
    return needed('its connections are not known to have the same login and settings')
  if (bypass === 'transaction') return waste('it runs in a transaction')
  if (bypass === 'unsupported') return waste(now.whyMissed)
  const { taint } = before.connection
  if (taint !== undefined) return waste(`its connection once ran a statement that ${taint}`)
  return before.isCacheOn && now.isCacheOn ? needed(now.whyMissed) : waste()
}
