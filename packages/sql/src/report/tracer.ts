import { type CallSites, callersOf, isSamePath, NO_SITES, withCallersOf } from './stack.js'

type Entry = (...args: never[]) => unknown

/** For one shape in one session. Past this many different ones, its statements count for the last. */
const MAX_TRACES = 32
const MAX_SHAPES = 1000
/** Stacks that showed no line may yet turn out to differ, so more of them are taken. */
const BLIND_STREAK = 8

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
  retake(entry: Entry): void {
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

/** How one shape has been traced. */
interface History {
  asked: number
  /** How many stacks in a row were the same. */
  streak: number
  last: Trace
  readonly traces: Trace[]
  /** By the shape that came just before. Another one means another line, mostly. */
  readonly after: Map<string, Trace>
}

/**
 * Takes one session's stack traces, which cost more than all else that a watch does. Once a statement has
 * come from one line often enough to be a finding, more stacks would add nothing, and few are taken.
 */
export class Tracer {
  readonly #histories = new Map<string, History>()
  #previous = ''

  /** `fallback` is used if the stack shows less than it. */
  trace(shape: string, entry: Entry, threshold: number, fallback?: CallSites): Traced {
    const previous = this.#previous
    this.#previous = shape
    const history = this.#historyOf(shape)
    if (history === undefined)
      return { trace: UNTRACED, isNew: false, usedFallback: false, ordinal: Infinity }
    const { last, traces, after } = history
    const asked = ++history.asked
    const isSettled = history.streak >= (last.sites.all.length === 0 ? BLIND_STREAK : threshold)
    const isSpotCheck = asked >= 16 && (asked & (asked - 1)) === 0
    const known =
      traces.length === MAX_TRACES ? last : isSettled && !isSpotCheck ? after.get(previous) : undefined
    if (known !== undefined) return { trace: known, isNew: false, usedFallback: false, ordinal: asked }

    const callers = callersOf(entry)
    const sites = fallback === undefined ? callers : bestOf(callers, fallback)
    const same = sites.own.length > 0 ? traces.find((each) => isEqual(each.sites, sites)) : undefined
    const trace = same ?? new Trace(sites)
    if (same === undefined) traces.push(trace)
    // A stack without the user's lines is taken again later, so it is those before it that can be compared.
    const [older, newer] = sites.own.length > 0 ? [last, trace] : [traces.at(-3) ?? last, last]
    history.streak = isSamePath(older.sites, newer.sites) ? history.streak + 1 : 1
    history.last = trace
    if (after.size < MAX_TRACES) after.set(previous, trace)
    return { trace, isNew: same === undefined, usedFallback: sites !== callers, ordinal: asked }
  }

  #historyOf(shape: string): History | undefined {
    let history = this.#histories.get(shape)
    if (history === undefined && this.#histories.size < MAX_SHAPES) {
      history = { asked: 0, streak: 0, last: UNTRACED, traces: [], after: new Map() }
      this.#histories.set(shape, history)
    }
    return history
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
    site === second.all[at] && first.columns[at] === second.columns[at]
  return first.all.length === second.all.length && first.all.every(isSameAt)
}
