import type { Callback } from '../watch/wrap-method.js'
import { type CallSites, callersOf, NO_SITES, withCallersOf } from './stack.js'

/** For one shape in one session. Its later statements count for the last line that was seen. */
const MAX_STACKS = 200
const MAX_SHAPES = 1000

/** Where some statements came from. */
export class Trace {
  sites: CallSites

  constructor(sites: CallSites) {
    this.sites = sites
  }

  /**
   * A query builder that is awaited runs in a job of its own, with none of the application on the stack.
   * By the time its promise settles, V8 can tell who awaits it.
   */
  retake(entry: Callback): void {
    const sites = callersOf(entry)
    if (sites.own.length > 0 || this.sites.all.length === 0) this.sites = sites
  }
}

export const UNTRACED: Trace = new Trace(NO_SITES)

export interface Traced {
  readonly trace: Trace
  /** Whether a stack was taken, and made a trace of its own. */
  readonly isNew: boolean
  readonly usedFallback: boolean
  /** 1 for the session's first statement of its shape, 2 for the second, and so on. */
  readonly ordinal: number
}

/** Takes one session's stack traces, which cost more than all else that a watch does. */
export class Tracer {
  readonly #histories = new Map<string, { asked: number; last: Trace; readonly traces: Trace[] }>()

  /** `fallback` is used if the stack shows less than it. */
  trace(shape: string, entry: Callback, fallback?: CallSites): Traced {
    const history = this.#histories.get(shape) ?? { asked: 0, last: UNTRACED, traces: [] }
    if (this.#histories.size < MAX_SHAPES) this.#histories.set(shape, history)
    const ordinal = this.#histories.has(shape) ? ++history.asked : Infinity
    if (ordinal > MAX_STACKS) return { trace: history.last, isNew: false, usedFallback: false, ordinal }

    const callers = callersOf(entry)
    const sites = fallback === undefined ? callers : bestOf(callers, fallback)
    // A stack without the user's lines is taken again later, and may then turn out to differ.
    const same = sites.own.length > 0 ? history.traces.find((each) => isEqual(each.sites, sites)) : undefined
    history.last = same ?? new Trace(sites)
    if (same === undefined) history.traces.push(history.last)
    return { trace: history.last, isNew: same === undefined, usedFallback: sites !== callers, ordinal }
  }
}

function bestOf(callers: CallSites, fallback: CallSites): CallSites {
  if (callers.all.length === 0 || (callers.own.length === 0 && fallback.own.length > 0)) return fallback
  const fileOf = ({ all: [site = ''] }: CallSites): string => site.slice(0, site.lastIndexOf(':'))
  const endsAtHelper =
    callers.all.length === 1 && fallback.all.length > 1 && fileOf(callers) === fileOf(fallback)
  return endsAtHelper ? withCallersOf(callers, fallback) : callers
}

function isEqual(first: CallSites, second: CallSites): boolean {
  const isSameAt = (site: string, at: number): boolean =>
    site === second.all[at] && first.positions[at] === second.positions[at]
  return first.all.length === second.all.length && first.all.every(isSameAt)
}
