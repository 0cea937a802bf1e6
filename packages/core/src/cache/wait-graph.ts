// Which pending flights wait for which. Most flights are under no other and have none under them, and so have no edges.

export interface Waiter {
  /** The flight under which it began. */
  parent: Waiter | undefined
  /** How many keys it was given, and how many answers it still owes. */
  readonly keys: number
  readonly open: number
  readonly isSent: boolean
  graph: Edges | undefined
}

export class Edges {
  /** Beside its parent, the flights that have come to wait for it. */
  joiners: Set<Waiter> | undefined = undefined
  /** The flights that it has begun or joined. */
  awaited: Set<Waiter> | undefined = undefined
  /** Its entries that its own work has asked for again. */
  askedAgain: Set<object> | undefined = undefined
  /** Whether a call under it was refused as a cycle, or failed because of one. */
  hasMetCycle = false
  /** Whether it is still running although the flight that began it has failed with a cycle. */
  isAbandoned = false
}

export function edgesOf(flight: Waiter): Edges {
  flight.graph ??= new Edges()
  return flight.graph
}

/** `start` if it is pending, and otherwise the nearest pending flight above it. */
export function pendingFrom<W extends Waiter>(start: W | undefined): W | undefined {
  let flight: Waiter | undefined = start
  while (flight?.open === 0) flight = flight.parent
  return flight as W | undefined
}

/** Enters a new flight, which the code under `nearest` has begun. */
export function beginUnder(nearest: Waiter, flight: Waiter): void {
  if (nearest.graph?.isAbandoned) edgesOf(flight).isAbandoned = true
  setParent(flight, pendingFrom(nearest))
}

export function join(flight: Waiter, waiter: Waiter): void {
  if (isAwaitedBy(flight, waiter)) return
  const edges = edgesOf(flight)
  edges.joiners ??= new Set()
  edges.joiners.add(waiter)
  addAwaited(waiter, flight)
}

/** For a flight that has given its last answer. Timers and sockets keep their flight alive, and would keep the graph too. */
export function leave(flight: Waiter): void {
  const edges = flight.graph
  flight.parent?.graph?.awaited?.delete(flight)
  flight.parent = pendingFrom(flight.parent)
  if (edges === undefined) return
  if (edges.hasMetCycle) abandon(flight)
  for (const joiner of edges.joiners ?? []) joiner.graph?.awaited?.delete(flight)
  for (const other of edges.awaited ?? []) {
    other.graph?.joiners?.delete(flight)
    // Its answer may hold a promise of the child, for which the parent then waits.
    if (other.parent === flight) setParent(other, flight.parent)
  }
  edges.joiners = edges.awaited = edges.askedAgain = undefined
}

/**
 * Whether `flight` waits for `waiter`, through flights that `isOnPath` accepts. It searches down from the one and up
 * from the other in turn, and stops when either side runs out. One side is mostly tiny, so thousands of fetchers that
 * wait for one batch cost nothing.
 */
export function waitsFor(flight: Waiter, waiter: Waiter, isOnPath?: (each: Waiter) => boolean): boolean {
  if (flight === waiter || isAwaitedBy(waiter, flight)) return true
  if (flight.graph?.awaited === undefined || isAwaitedBy(flight, waiter)) return false
  const below = reachableFrom(flight, awaitedBy, isOnPath)
  for (const above of reachableFrom(waiter, waitersOf, isOnPath)) {
    const { value, done } = below.next()
    if (above === flight || value === waiter) return true
    if (done) return false
  }
  return false
}

/** A short cut to a yes from `waitsFor`, where the flights between the two have many edges. */
export function waitsForAncestor(flight: Waiter, waiter: Waiter): boolean {
  for (let above: Waiter | undefined = waiter; above !== undefined; above = above.parent)
    if (isAwaitedBy(above, flight)) return true
  return false
}

/** Whether `flight` waits, directly or through others, for a batch that has not been sent. */
export function waitsForUnsent(flight: Waiter): boolean {
  if (flight.graph === undefined) return false
  for (const below of reachableFrom(flight, awaitedBy)) if (!below.isSent) return true
  return false
}

export function* waitersOf({ parent, graph }: Waiter): Generator<Waiter> {
  if (parent !== undefined) yield parent
  yield* graph?.joiners ?? []
}

function awaitedBy(flight: Waiter): Iterable<Waiter> {
  return flight.graph?.awaited ?? []
}

function isAwaitedBy(flight: Waiter, waiter: Waiter): boolean {
  return waiter === flight.parent || flight.graph?.joiners?.has(waiter) === true
}

/** Gives a flight for each edge that it follows, so that every step costs the same. */
function* reachableFrom(
  start: Waiter,
  neighboursOf: (flight: Waiter) => Iterable<Waiter>,
  isOnPath?: (each: Waiter) => boolean,
): Generator<Waiter, undefined> {
  const seen = new Set([start])
  for (const flight of seen) {
    for (const next of neighboursOf(flight)) {
      yield next
      if (isOnPath?.(next) !== false) seen.add(next)
    }
  }
}

function setParent(child: Waiter, parent: Waiter | undefined): void {
  child.parent = parent
  if (parent !== undefined) addAwaited(parent, child)
}

function addAwaited(waiter: Waiter, flight: Waiter): void {
  const edges = edgesOf(waiter)
  edges.awaited ??= new Set()
  edges.awaited.add(flight)
}

function abandon(root: Waiter): void {
  const family = new Set([root])
  for (const flight of family) {
    edgesOf(flight).isAbandoned = true
    for (const other of awaitedBy(flight))
      if (other.parent === flight && !other.graph?.isAbandoned) family.add(other)
  }
}
