import type { Server } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { type ArenaOptions, ReqCache } from '@reqcache/core'
import type { Comparison, HttpWorkload, Metric } from '../harness/types.js'

// A server holds its objects across an `await` while other requests run, so the collector has to copy them.
// A loop that holds nothing across a wait is V8's best case, and hides that cost.

/** Takes a request's objects and fills them. What it returns reads them, after the wait. */
type Take = () => () => number

const WAIT_MS = 2

export async function serveHeld(take: Take, sessions: boolean): Promise<Server> {
  const app = (await import('fastify')).fastify()
  if (sessions) await app.register((await import('@reqcache/fastify')).reqCache)
  app.get('/', async () => {
    const read = take()
    await sleep(WAIT_MS)
    return { sum: read() }
  })
  await app.ready()
  return app.server
}

function fromArena<V>(arena: ArenaOptions<V>, use: (next: () => V) => Take): Promise<Server> {
  const cache = new ReqCache({ arena })
  return serveHeld(
    use(() => cache.newObject()),
    true,
  )
}

export interface Vector {
  id: number
  values: Float64Array
}

const VECTORS = 1000
const DOUBLES = 128

export const vectorArena = {
  size: VECTORS,
  create: (slab) => ({ id: 0, values: slab.alloc(Float64Array, DOUBLES) }),
  reset(vector) {
    vector.id = 0
  },
} satisfies ArenaOptions<Vector>

/** It adds to what it is given, so an object that was not blank changes the response. */
function useVectors(next: () => Vector): Take {
  return () => {
    const held: Vector[] = []
    for (let index = 0; index < VECTORS; index++) {
      const vector = next()
      vector.id += index
      vector.values[index % DOUBLES] = (vector.values[index % DOUBLES] as number) + index / 2
      held.push(vector)
    }
    return () => held.reduce((sum, { id, values }) => sum + (values[id % DOUBLES] as number), 0)
  }
}

export interface Line {
  id: number
  quantity: number
  price: number
  tax: number
  total: number
}

const LINES = 10_000

export const lineArena = {
  size: LINES,
  create: (): Line => ({ id: 0, quantity: 0, price: 0, tax: 0, total: 0 }),
  reset(line) {
    line.id = 0
    line.quantity = 0
    line.price = 0
    line.tax = 0
    line.total = 0
  },
} satisfies ArenaOptions<Line>

function useLines(next: () => Line): Take {
  return () => {
    const held: Line[] = []
    for (let index = 0; index < LINES; index++) {
      const line = next()
      line.id += index
      line.quantity += 1 + (index % 7)
      line.price += index / 4
      line.tax += line.price / 8
      line.total += line.quantity * (line.price + line.tax)
      held.push(line)
    }
    return () => held.reduce((sum, { id, total }) => sum + id + total, 0)
  }
}

/** The same records as one typed array for each field, with no library. */
const useColumns: Take = () => {
  const ids = new Int32Array(LINES)
  const quantities = new Int32Array(LINES)
  const prices = new Float64Array(LINES)
  const taxes = new Float64Array(LINES)
  const totals = new Float64Array(LINES)
  for (let index = 0; index < LINES; index++) {
    ids[index] = index
    quantities[index] = 1 + (index % 7)
    prices[index] = index / 4
    taxes[index] = (prices[index] as number) / 8
    totals[index] = (quantities[index] as number) * ((prices[index] as number) + (taxes[index] as number))
  }
  const held = { ids, quantities, prices, taxes, totals }
  return () => held.totals.reduce((sum, total, index) => sum + (held.ids[index] as number) + total, 0)
}

const FRESH = 'plain allocation'

const METRICS: Metric[] = ['cpu', 'gc', 'p99', 'memory']

type Goals = Partial<Record<Metric, number | undefined>>

export function comparedOnEveryMetric(title: string, ours: string, peer: string, goals: Goals): Comparison[] {
  return METRICS.map((metric) => ({ title, ours, peer, metric, goal: goals[metric] }))
}

function underLoad(
  name: string,
  title: string,
  servers: HttpWorkload['servers'],
  goals: Record<string, Goals>,
): HttpWorkload {
  const comparisons = Object.entries(goals).flatMap(([ours, goal]) =>
    comparedOnEveryMetric(`${title}, ${ours}`, ours, FRESH, goal),
  )
  return { name, path: '/', connections: 50, amount: 500, rounds: 7, warmUpRounds: 2, servers, comparisons }
}

export const heldWorkloads: HttpWorkload[] = [
  underLoad(
    'held-vectors',
    'Best case: 1,000 vectors and no other work',
    {
      [FRESH]: () =>
        serveHeld(
          useVectors(() => ({ id: 0, values: new Float64Array(DOUBLES) })),
          false,
        ),
      default: () => fromArena({ ...vectorArena, reset: undefined }, useVectors),
      '`reuse`': () => fromArena({ ...vectorArena, reset: undefined, reuse: true }, useVectors),
      '`reset`': () => fromArena(vectorArena, useVectors),
    },
    { default: { cpu: 3 }, '`reuse`': { cpu: 3 }, '`reset`': { cpu: 4, gc: 10 } },
  ),
  underLoad(
    'held-records',
    '10,000 plain records',
    {
      [FRESH]: () => serveHeld(useLines(lineArena.create), false),
      default: () => fromArena({ ...lineArena, reset: undefined }, useLines),
      '`reset`': () => fromArena(lineArena, useLines),
      columns: () => serveHeld(useColumns, false),
    },
    { default: {}, '`reset`': { cpu: 2.5, gc: 50 }, columns: {} },
  ),
]
