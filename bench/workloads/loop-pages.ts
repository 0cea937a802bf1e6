// A page of 30 posts, their comments and all their authors, on a PostgreSQL server.
import type { Server } from 'node:http'
import { batched, peers } from '@reqcache/core'
import DataLoader from 'dataloader'
import type { FastifyInstance } from 'fastify'
import type { HttpWorkload, Probe, Workload } from '../harness/types.js'

interface Row {
  id: number
  author: number
  post: number
  name: string
}

interface Relations {
  authorOf(row: Row): Promise<Row | undefined>
  commentsOf(post: Row): Promise<Row[]>
  listed(posts: Row[]): Row[]
}

type Find = (ids: readonly number[]) => Promise<Row[]>
type Page = (posts: Row[], relations: Relations) => Promise<unknown>

const SET_UP = `
  select pg_advisory_xact_lock(hashtext('reqcache_bench'));
  create schema if not exists reqcache_bench;
  create table if not exists reqcache_bench.writers (id int primary key, name text);
  create table if not exists reqcache_bench.stories (id int primary key, author int);
  create table if not exists reqcache_bench.replies (id int primary key, post int, author int);
  create index if not exists replies_by_post on reqcache_bench.replies (post);
  insert into reqcache_bench.writers select n, md5(n::text) from generate_series(1, 1000) n on conflict do nothing;
  insert into reqcache_bench.stories select n, 1 + abs(hashint4(n)) % 1000 from generate_series(1, 1000) n on conflict do nothing;
  insert into reqcache_bench.replies select n, 1 + n % 1000, 1 + abs(hashint4(-n)) % 1000 from generate_series(1, 4000) n on conflict do nothing;
  analyze reqcache_bench.writers, reqcache_bench.stories, reqcache_bench.replies`

const inLoops: Page = async (posts, { authorOf, commentsOf, listed }) => {
  const page = []
  for (const post of listed(posts)) {
    const names = [(await authorOf(post))?.name]
    for (const comment of await commentsOf(post)) names.push((await authorOf(comment))?.name)
    page.push(names)
  }
  return page
}

const atOnce: Page = (posts, { authorOf, commentsOf }) => {
  const nameOf = async (row: Row): Promise<string | undefined> => (await authorOf(row))?.name
  return Promise.all(
    posts.map(async (post) => {
      const [own, others] = await Promise.all([
        nameOf(post),
        commentsOf(post).then((comments) => Promise.all(comments.map(nameOf))),
      ])
      return [own, ...others]
    }),
  )
}

const firstOnly: Page = async (posts, { authorOf, listed }) => {
  for (const post of listed(posts)) if (await authorOf(post)) return post.id
  return 0
}

function withVia(findAuthors: Find, findComments: Find): () => Relations {
  const relations = {
    authorOf: batched(findAuthors, { keyBy: (row) => row.id }).via((row: Row) => row.author),
    commentsOf: batched(findComments, { groupBy: (row) => row.post }).via((post: Row) => post.id),
    listed: peers,
  }
  return () => relations
}

function withDataLoader(findAuthors: Find, findComments: Find): () => Relations {
  async function authorsInOrder(ids: readonly number[]): Promise<(Row | undefined)[]> {
    const byId = new Map((await findAuthors(ids)).map((row) => [row.id, row]))
    return ids.map((id) => byId.get(id))
  }
  async function commentsInOrder(ids: readonly number[]): Promise<Row[][]> {
    const byPost = new Map(ids.map((id) => [id, [] as Row[]]))
    for (const row of await findComments(ids)) byPost.get(row.post)?.push(row)
    return [...byPost.values()]
  }
  return () => {
    const [authors, comments] = [new DataLoader(authorsInOrder), new DataLoader(commentsInOrder)]
    return {
      authorOf: (row) => authors.load(row.author),
      commentsOf: (post) => comments.load(post.id),
      listed: (posts) => posts,
    }
  }
}

const OURS = '`via`'
const SAME = 'the same code with DataLoader'
const REWRITTEN = 'DataLoader, rewritten on `Promise.all`'

async function appFor(side: string, page: Page, onQuery?: () => void): Promise<FastifyInstance> {
  const { default: pg } = await import('pg')
  const pool = new pg.Pool({ connectionString: process.env.TEST_DATABASE_URL, idleTimeoutMillis: 0 })
  await pool.query(SET_UP)
  async function select(from: string, ...values: unknown[]): Promise<Row[]> {
    onQuery?.()
    return (await pool.query<Row>(`select * from reqcache_bench.${from}`, values)).rows
  }
  const relationsForRequest = (side === OURS ? withVia : withDataLoader)(
    (ids) => select('writers where id = any($1)', ids),
    (ids) => select('replies where post = any($1) order by id', ids),
  )
  const app = (await import('fastify')).fastify()
  if (side === OURS) await app.register((await import('@reqcache/fastify')).reqCache)
  const render = side === REWRITTEN ? atOnce : page
  app.get('/', async () => render(await select('stories order by id limit $1', 30), relationsForRequest()))
  await app.addHook('onClose', () => pool.end()).ready()
  return app
}

function timed(
  name: string,
  title: string,
  page: Page,
  amount: number,
  goals: Record<string, number | undefined>,
): HttpWorkload {
  return {
    name: `nested-${name}`,
    path: '/',
    connections: 10,
    amount,
    rounds: 11,
    servers: Object.fromEntries(
      [OURS, ...Object.keys(goals)].map((side) => [
        side,
        async (): Promise<Server> => (await appFor(side, page)).server,
      ]),
    ),
    comparisons: Object.entries(goals).map(([peer, goal]) => ({ title, ours: OURS, peer, goal })),
  }
}

const queryCounts: Probe = {
  name: 'nested-queries',
  async probe() {
    const counts = []
    for (const side of [OURS, SAME, REWRITTEN]) {
      let queries = 0
      const app = await appFor(side, inLoops, () => queries++)
      await app.inject('/')
      await app.close()
      counts.push(queries)
    }
    return [
      { title: 'Queries of that page: `via`, DataLoader, DataLoader rewritten', value: counts.join(', ') },
    ]
  },
}

export const loopPages: Workload[] = process.env.TEST_DATABASE_URL
  ? [
      timed('loops', '30 posts, their comments and all their authors, in nested loops', inLoops, 150, {
        [SAME]: 7,
        [REWRITTEN]: 1,
      }),
      timed('first', 'A loop that stops at the first of 30 rows', firstOnly, 600, { [SAME]: undefined }),
      queryCounts,
    ]
  : []
