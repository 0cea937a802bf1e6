import { randomInt } from 'node:crypto'
import { createServer, type Server } from 'node:http'
import type { HttpWorkload } from '../harness/types.js'
import {
  ALONE,
  CACHE,
  openSequelize,
  PREFETCH,
  REPORTS,
  SESSIONS_ALONE,
  SET_UP,
  serverFor,
  withRelations,
} from './blog.js'

const answering = (page: () => Promise<unknown>): Server =>
  createServer(async (_req, res) => res.end(JSON.stringify(await page())))

async function lazyPage(url: string): Promise<Server> {
  const { posts } = await openSequelize(url)
  return answering(async () => await withRelations(await posts.findAll({ order: ['id'], limit: 30 })))
}

// Eight different reads, for other rows in each request. There is nothing to save, so all that reqcache does is cost.

async function plainSequelizePage(url: string): Promise<Server> {
  const { posts, authors, topics, comments } = await openSequelize(url)
  return answering(async () => {
    const id = randomInt(1, 990)
    return [
      await authors.findByPk(id),
      await topics.findByPk(id),
      await posts.findByPk(id),
      await comments.findAll({ where: { postId: id } }),
      await comments.count({ where: { postId: id + 1 } }),
      await posts.findAll({ order: ['id'], offset: id % 50, limit: 10 }),
      await topics.findAll({ order: ['id'], limit: 5 }),
      await authors.findAll({ where: { id: [id + 1, id + 2, id + 3] } }),
    ].filter(Boolean).length
  })
}

async function plainKnexPage(url: string): Promise<Server> {
  const db = (await import('knex')).default({ client: 'pg', connection: url, searchPath: 'reqcache_bench' })
  await db.raw(SET_UP)
  return answering(async () => {
    const id = randomInt(1, 990)
    return [
      await db('authors').where({ id }).first(),
      await db('topics').where({ id }).first(),
      await db('posts').where({ id }).first(),
      await db('comments').where({ postId: id }),
      await db('comments')
        .where({ postId: id + 1 })
        .count(),
      await db('posts')
        .orderBy('id')
        .offset(1 + (id % 50))
        .limit(10),
      await db('topics').orderBy('id').limit(5),
      await db('authors').whereIn('id', [id + 1, id + 2, id + 3]),
    ].filter(Boolean).length
  })
}

function page(
  name: string,
  title: string,
  build: (url: string) => Promise<Server>,
  load: Pick<HttpWorkload, 'connections' | 'amount' | 'rounds' | 'warmUpRounds'>,
  goals: Record<string, number | undefined>,
): HttpWorkload {
  const sides = [ALONE, ...Object.keys(goals)]
  return {
    name,
    path: '/',
    ...load,
    servers: Object.fromEntries(
      sides.map((side) => [side, () => serverFor(side, name.endsWith('far'), build)]),
    ),
    comparisons: Object.entries(goals).map(([ours, goal]) => ({
      title: `${title}, ${ours}`,
      ours,
      peer: ALONE,
      goal,
    })),
  }
}

// The code that ends a request runs once for many statements, and is the last to be compiled.
const lazy = { amount: 20, rounds: 15, warmUpRounds: 10 }
const plain = { connections: 1, amount: 100, rounds: 25, warmUpRounds: 12 }

export const ormPages: HttpWorkload[] = [
  page(
    'lazy-far',
    'Lazy Sequelize page, 1 ms from its database',
    lazyPage,
    { connections: 1, amount: 2, rounds: 11 },
    { [CACHE]: 1, [PREFETCH]: 3 },
  ),
  page(
    'lazy-one',
    'Lazy Sequelize page, loopback',
    lazyPage,
    { ...lazy, connections: 1 },
    { [REPORTS]: undefined, [CACHE]: undefined, [PREFETCH]: 1.5 },
  ),
  page(
    'lazy-ten',
    'Lazy Sequelize page, 10 clients',
    lazyPage,
    { ...lazy, connections: 10 },
    { [CACHE]: undefined, [PREFETCH]: 1.3 },
  ),
  page('plain-sequelize', 'Sequelize page with nothing to save', plainSequelizePage, plain, {
    [SESSIONS_ALONE]: undefined,
    [PREFETCH]: 0.95,
  }),
  page('plain-knex', 'Knex page with nothing to save', plainKnexPage, plain, {
    [SESSIONS_ALONE]: undefined,
    [PREFETCH]: 0.95,
  }),
]
