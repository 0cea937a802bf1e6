import { batched, peers, runSession } from '@reqcache/core'
import { keepFresh } from '@reqcache/orm/drizzle'
import { eq, inArray } from 'drizzle-orm'
import { integer, pgTable, text } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pglite'
import { table } from './table.js'

const authors = pgTable('authors', { id: integer().notNull(), name: text().notNull() })
const posts = pgTable('posts', { author: integer().notNull() })

/** A loop before and after `via`, and a write followed by a fresh read, on Drizzle and PGlite. */
export async function showLoop(): Promise<string> {
  let queries = 0
  const db = keepFresh(drizzle({ logger: { logQuery: () => queries++ } }))
  await db.execute(
    "create table authors as select id, 'Author ' || id as name from generate_series(1, 30) id",
  )
  await db.execute('create table posts as select id as author from authors')
  const authorById = batched((ids: number[]) => db.select().from(authors).where(inArray(authors.id, ids)), {
    keyBy: (author) => author.id,
  })
  const authorOf = authorById.via((post: { author: number }) => post.author)

  async function queriesOf(work: () => Promise<unknown>): Promise<number> {
    const start = queries
    await work()
    return queries - start
  }
  async function before(): Promise<void> {
    for (const post of await db.select().from(posts)) await authorById(post.author)
  }
  async function after(): Promise<void> {
    for (const post of peers(await db.select().from(posts))) await authorOf(post)
  }
  async function write(): Promise<string> {
    const reads = await queriesOf(() => authorById(1).then(() => authorById(1)))
    const old = await authorById(1)
    await db.update(authors).set({ name: 'Renamed' }).where(eq(authors.id, 1))
    const fresh = await authorById(1)
    return `One request read "${old?.name}" twice, with ${reads} query. It then wrote, invalidated nothing, and read "${fresh?.name}".`
  }

  const counts = [
    ['A loop that awaits the author of each of 30 posts', 'queries'],
    ['with a query for each row', await runSession(() => queriesOf(before))],
    ['with via and peers', await runSession(() => queriesOf(after))],
  ]
  const written = await runSession(write)
  await db.$client.close()
  return `${table(counts, 1)}\n\n${written}`
}
