/** Statements in sessions, since the watch began. */
export interface WatchStats {
  statements: number
  sent: number
  /** Answered without the database, from an earlier read or from a guess. */
  cached: number
  /** How often a session waited for the database. */
  roundTrips: number
  /** Reads that were sent as guesses, and those of them that the application has not asked for. */
  prefetched: number
  unused: number
}

/** The running totals of one session, or of one driver. */
export class Counts implements WatchStats {
  statements = 0
  sent = 0
  cached = 0
  roundTrips = 0
  prefetched = 0
  unused = 0

  addSent(guesses: number): void {
    this.sent++
    this.roundTrips++
    this.prefetched += guesses
    this.unused += guesses
  }

  addCached(usesGuess: boolean): void {
    this.cached++
    if (usesGuess) this.unused--
  }

  /** What has been counted since `earlier` was taken, or without it, in all. */
  since(earlier: WatchStats = new Counts()): WatchStats {
    return {
      statements: this.statements - earlier.statements,
      sent: this.sent - earlier.sent,
      cached: this.cached - earlier.cached,
      roundTrips: this.roundTrips - earlier.roundTrips,
      prefetched: this.prefetched - earlier.prefetched,
      unused: this.unused - earlier.unused,
    }
  }
}
