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
  /** Whether it is a deep rerun, or began under one. It then waits only for flights that are deep too. */
  isDeep = false
  /** Flights that are known to wait for it through flights of one key. */
  knownAbove: ReadonlySet<Waiter> | undefined = undefined
}

export function isDeep(flight: Waiter | undefined): boolean {
  return flight?.graph?.isDeep === true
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
  const parent = pendingFrom(nearest)
  if (parent === undefined) return
  setParent(flight, parent)
  const { isDeep, knownAbove } = edgesOf(parent)
  if (isDeep) edgesOf(flight).isDeep = true
  if (knownAbove !== undefined && hasOneKey(parent)) edgesOf(flight).knownAbove = knownAbove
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
  edges.joiners = edges.awaited = edges.askedAgain = edges.knownAbove = undefined
}

/**
 * Whether `flight` waits for `waiter`, through flights that `isOnPath` accepts. It searches down from the one and up
 * from the other in turn, and stops when either side runs out. One side is mostly tiny, so thousands of fetchers that
 * wait for one batch cost nothing. It is `undefined` if `maxSteps` were not enough to tell.
 */
export function waitsFor(
  flight: Waiter,
  waiter: Waiter,
  maxSteps: number = Infinity,
  isOnPath?: (each: Waiter) => boolean,
): boolean | undefined {
  if (isKnownAbove(flight, waiter)) return true
  if (flight.graph?.awaited === undefined || isAwaitedBy(flight, waiter)) return false
  if (isDeep(flight) && !isDeep(waiter)) return false
  const below = reachableFrom(flight, awaitedBy, isOnPath)
  let steps = 0
  for (const above of reachableFrom(waiter, isDeep(flight) ? deepWaitersOf : waitersOf, isOnPath)) {
    const { value, done } = below.next()
    if (above === flight || value === waiter) return true
    if (done) return false
    if (++steps >= maxSteps) return undefined
  }
  return false
}

/** Whether `waiter` works for `flight` alone: it has one key, and so has each flight between the two. */
export function worksOnlyFor(flight: Waiter, waiter: Waiter, maxSteps: number): boolean {
  if (!hasOneKey(waiter)) return false
  if (isKnownAbove(flight, waiter)) return true
  if (waitsFor(flight, waiter, maxSteps, hasOneKey) !== true) return false
  // This may be a long cycle. The work under `waiter` will then ask for each of its keys, and need not search for each.
  edgesOf(waiter).knownAbove = new Set(reachableFrom(waiter, waitersOf, hasOneKey))
  return true
}

export function hasOneKey(flight: Waiter): boolean {
  return flight.keys === 1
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

function* deepWaitersOf(flight: Waiter): Generator<Waiter> {
  for (const waiter of waitersOf(flight)) if (isDeep(waiter)) yield waiter
}

function awaitedBy(flight: Waiter): Iterable<Waiter> {
  return flight.graph?.awaited ?? []
}

function isKnownAbove(flight: Waiter, waiter: Waiter): boolean {
  return flight === waiter || isAwaitedBy(waiter, flight) || waiter.graph?.knownAbove?.has(flight) === true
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
