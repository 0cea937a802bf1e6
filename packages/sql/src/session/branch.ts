import { type Context, Scope } from '@reqcache/core/internal'
import type { CallSites } from '../report/stack.js'

/** A stretch of a session's code that this package has marked. In every other way it is the context that it was made from. */
export class Branch extends Scope {
  readonly zone: Context['zone']
  readonly flight: Context['flight']
  readonly region: Context['region']
  /** What earlier releases of the core have in place of `flight`. */
  readonly work: unknown
  /** True while a pool gives out or takes back a connection, and false after that. Its own promises are no wait. */
  isPoolWork: boolean | undefined
  /** The lines that began it, for statements that are sent from a stack that has none. */
  sites: CallSites | undefined

  constructor(from: Context) {
    super(from.base ?? from)
    const { zone, flight, region, work, sites } = from as Context & Partial<Branch>
    this.zone = zone
    this.flight = flight
    this.region = region
    this.work = work
    this.sites = sites
  }
}

export function branchOf(context: Context | undefined): Partial<Branch> | undefined {
  return context
}
