import { randomInt } from 'node:crypto'
import { cpus } from 'node:os'
import { runSession } from '@reqcache/core'
import { type WatchStats, watchQueries } from '@reqcache/sql'
import { Child } from '../harness/child.js'
import type { Fact, Probe } from '../harness/types.js'
import { type Models, openSequelize, type Post, withRelations } from './blog.js'

const latest = async ({ posts }: Models, limit: number): Promise<Post[]> =>
  await posts.findAll({ order: ['id'], offset: randomInt(1, 900), limit })

/** They share their helpers. Some use all of their list, some only its top, and one goes through it backwards. */
const PAGES: ((models: Models) => Promise<unknown>)[] = [
  async (models) => await withRelations(await latest(models, 3)),
  async (models) => await withRelations(await latest(models, 10)),
  async (models) => await withRelations(await latest(models, 30)),
  async (models) => await withRelations(await latest(models, 80)),
  async (models) => await withRelations(await latest(models, randomInt(5, 50))),
  async (models) => await withRelations((await latest(models, 50)).slice(0, 1)),
  async (models) => await withRelations((await latest(models, 50)).slice(0, 5)),
  async (models) => await withRelations((await latest(models, 20)).reverse()),
  async ({ posts }) =>
    await withRelations(await posts.findAll({ where: { topicId: 1 + 41 * randomInt(24) } })),
  async ({ posts }) => await withRelations(await posts.findAll({ order: [['id', 'desc']], limit: 15 })),
]

const BURNER = new URL('../harness/burner.js', import.meta.url)
const WARM_UP = 5
const COUNTED = 20
const CLIENTS = 10

/** On a new watch, which has learnt nothing. Each page is requested equally often, in random order. */
async function counted(
  pages: typeof PAGES,
  clients: number,
): Promise<Pick<WatchStats, 'roundTrips' | 'prefetched' | 'unused'>> {
  const watch = watchQueries(await import('pg'), { cache: { prefetch: true }, callSites: false })
  const models = await openSequelize(process.env.TEST_DATABASE_URL as string)
  async function serve(times: number): Promise<WatchStats> {
    const queue = pages.flatMap((page) => Array<typeof page>(times).fill(page))
    async function client(): Promise<void> {
      while (queue.length > 0) {
        const [page] = queue.splice(randomInt(queue.length), 1)
        await runSession(() => page?.(models))
      }
    }
    await Promise.all(Array.from({ length: clients }, client))
    return watch.stats()
  }
  const [before, after] = [await serve(WARM_UP), await serve(COUNTED)]
  await models.close()
  watch.stop()
  const added = (field: keyof WatchStats): number => after[field] - before[field]
  return { roundTrips: added('roundTrips'), prefetched: added('prefetched'), unused: added('unused') }
}

export const mixedPages: Probe = {
  name: 'prefetch-mixed',
  async probe(): Promise<Fact[]> {
    let alone = 0
    for (const page of PAGES) alone += (await counted([page], 1)).roundTrips
    const burners = Array.from(
      { length: 2 * cpus().length },
      (_, index) => new Child(BURNER, [String(index % cpus().length)]),
    )
    await Promise.all(burners.map((burner) => burner.receive()))
    const { roundTrips, prefetched, unused } = await counted(PAGES, CLIENTS)
    for (const burner of burners) burner.stop()
    const each = (total: number): string => (total / COUNTED / PAGES.length).toFixed(1)
    return [
      {
        title: 'Ten lazy pages, round trips for each: alone and idle, and mixed with the CPU busy',
        value: `${each(alone)} and ${each(roundTrips)} (${(roundTrips / alone).toFixed(2)}×)`,
      },
      {
        title: 'Ten lazy pages, guesses unused when mixed',
        value: `${((100 * unused) / prefetched).toFixed(1)}%`,
      },
    ]
  },
}
