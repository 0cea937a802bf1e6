import { createServer, type Server } from 'node:http'
import { batched, newSession, ReqCache, writing } from '@reqcache/core'
import { attachSessions } from '@reqcache/core/http'
import { keepFresh } from '@reqcache/orm/knex'
import type { HttpWorkload, Loop, LoopWorkload, Workload } from '../harness/types.js'
import { SET_UP } from './blog.js'

const WITHOUT = 'the same without it'

async function serverFor(isFresh: boolean): Promise<Server> {
  const { default: connect } = await import('knex')
  const plain = connect({
    client: 'pg',
    connection: process.env.TEST_DATABASE_URL as string,
    searchPath: ['reqcache_bench'],
  })
  await plain.raw(SET_UP)
  const db = isFresh ? keepFresh(plain) : plain
  const byIdIn = (table: string): ((id: number) => Promise<unknown>) =>
    batched((ids: number[]) => db<{ id: number }>(table).whereIn('id', ids), { keyBy: (row) => row.id })
  const [authorById, topicById] = [byIdIn('authors'), byIdIn('topics')]
  async function page(): Promise<unknown> {
    const posts = await db('posts').orderBy('id').limit(30)
    return Promise.all(
      posts.map((post) => Promise.all([post, authorById(post.authorId), topicById(post.topicId)])),
    )
  }
  return attachSessions(createServer(async (_req, res) => void res.end(JSON.stringify(await page()))))
}

const readOnlyPage: HttpWorkload = {
  name: 'fresh-page',
  path: '/',
  connections: 10,
  amount: 300,
  rounds: 21,
  servers: { keepFresh: () => serverFor(true), [WITHOUT]: () => serverFor(false) },
  comparisons: [
    { title: 'A Knex page that only reads, under `keepFresh`', ours: 'keepFresh', peer: WITHOUT, goal: 0.97 },
  ],
}

function writesOver(entries: number): Loop {
  const [session, rows, units] = [newSession(), new ReqCache<number, number>(), 1000]
  for (let key = 0; key < entries; key++) session.run(() => rows.getOrFetch(key, (id) => id))
  function work(): number {
    let count = 0
    while (count < units) writing(() => count++)
    return count
  }
  return { run: () => session.run(work), expected: units, units }
}

const writeCost: LoopWorkload = {
  name: 'fresh-write',
  sides: { many: () => writesOver(10_000), 'one that holds 10': () => writesOver(10) },
  comparisons: [
    {
      title: 'A write in a request that holds 10,000 entries',
      ours: 'many',
      peer: 'one that holds 10',
      goal: 0.9,
    },
  ],
}

export const writeWorkloads: Workload[] = process.env.TEST_DATABASE_URL
  ? [readOnlyPage, writeCost]
  : [writeCost]
