import type { Obstacle } from '../cache/turn.js'
import type { Effects } from '../statement/effects.js'

/** What decides whether a read could have been answered from an earlier, equal one. */
export interface Circumstances {
  /** How often its session had waited, and had had its results cleared by a change. */
  readonly waits: number
  readonly invalidations: number
  /** Its connection's server and settings, and what has cut that connection off from others. */
  readonly settings: string
  readonly taint: string | undefined
  readonly isCacheOn: boolean
}

/** What it means if a repeat is sent. */
export type Verdict =
  /** It is waste. `obstacle` is why the cache cannot remove it, if it cannot. */
  | { readonly isWaste: true; readonly obstacle: string | undefined }
  /** It had to be sent. `reason` is worth telling to someone who expects the cache to answer it. */
  | { readonly isWaste: false; readonly reason: string | undefined }

const needed = (reason?: string): Verdict => ({ isWaste: false, reason })
const waste = (obstacle?: string): Verdict => ({ isWaste: true, obstacle })

/** Each text completes "because …". `lastChange` is the last statement that cleared the results and is no write. */
export function judgeRepeat(
  before: Circumstances,
  now: Circumstances,
  read: { effects: Effects; obstacle: Obstacle | undefined },
  lastChange: string | undefined,
): Verdict {
  const { effects, obstacle } = read
  if (effects.kind !== 'plain') return needed(effects.writesRows ? undefined : `it ${effects.reason}`)
  if (obstacle === 'uncached' || obstacle === 'change in flight') return needed()
  if (obstacle === 'relative time') return needed("one of its values names a relative time, such as 'now'")
  if (now.invalidations !== before.invalidations)
    return needed(lastChange && `a statement between them ${lastChange}`)
  if (now.waits !== before.waits)
    return needed('the request waited for something other than the database in between')
  if (now.settings !== before.settings)
    return needed('its connections differ in a setting, a user or a server')
  if (obstacle === 'transaction') return waste('it runs in a transaction')
  if (obstacle === 'unsupported')
    return waste('it is streamed, or uses a part of the driver that is not cached')
  const taint = now.taint ?? before.taint
  if (taint !== undefined)
    return waste(`its connection once ran a statement that ${taint}, and shares results with no other`)
  return before.isCacheOn && now.isCacheOn
    ? needed(
        'its result was too old or too large, another request wrote to its table, or its connection was busy',
      )
    : waste()
}
