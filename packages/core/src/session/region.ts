import { isEarlierUncached, showZone } from '../compat/zone.js'
import type { Context, InternalSession, RegionRules } from './protocol.js'
import { Scope } from './scope.js'
import { storage } from './store.js'

const ORDINARY: RegionRules = { isUncached: false, isWriting: false, transaction: undefined }
const UNCACHED: RegionRules = { ...ORDINARY, isUncached: true }

/** The code under `uncached`, `writing` or a transaction. It keeps the rules of the region around it, and adds to them. */
export class Region extends Scope {
  readonly region: RegionRules
  /** The fetch that it is under. It holds nothing else of the code around it, so a poll that schedules itself forms no chain. */
  readonly flight: object | undefined

  constructor(session: InternalSession, added: Partial<RegionRules>) {
    super(session)
    const around = storage.getStore()
    this.region = { ...rulesOf(around), ...added }
    this.flight = around?.flight
    session.passing = true
  }
}

showZone(Region.prototype)

export function rulesOf(context: Context | undefined): RegionRules {
  if (context === undefined) return ORDINARY
  return context.region ?? (isEarlierUncached(context) ? UNCACHED : ORDINARY)
}
