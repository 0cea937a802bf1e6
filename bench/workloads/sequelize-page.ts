import { createServer, type Server } from 'node:http'
import { attachSessions } from '@reqcache/core/http'
import type { Model } from 'sequelize'
import { Child } from '../harness/child.js'
import type { Comparison, HttpWorkload } from '../harness/types.js'

/** Of the 90 lazy reads of a page, 18 are repeats: 12 of the authors, and 6 of the topics. */
const SET_UP = `
  select pg_advisory_xact_lock(hashtext('reqcache_bench'));
  create schema if not exists reqcache_bench;
  create table if not exists reqcache_bench.authors (id int primary key, name text, joined timestamptz);
  create table if not exists reqcache_bench.topics (id int primary key, name text);
  create table if not exists reqcache_bench.posts (id int primary key, title text, "authorId" int, "topicId" int);
  create table if not exists reqcache_bench.comments (id int primary key, body text, "postId" int);
  create index if not exists comments_by_post on reqcache_bench.comments ("postId");
  insert into reqcache_bench.authors select n, md5(n::text), now() from generate_series(1, 1000) n on conflict do nothing;
  insert into reqcache_bench.topics select n, md5(n::text) from generate_series(1, 1000) n on conflict do nothing;
  insert into reqcache_bench.posts select n, md5(n::text), 1 + n * 7 % 18 * 53, 1 + n * 5 % 24 * 41
    from generate_series(1, 1000) n on conflict do nothing;
  insert into reqcache_bench.comments select n, md5(n::text), 1 + n % 1000
    from generate_series(1, 3000) n on conflict do nothing;
  analyze reqcache_bench.authors, reqcache_bench.topics, reqcache_bench.posts, reqcache_bench.comments`

interface Post extends Model {
  title: string
  getAuthor(): Promise<Model>
  getTopic(): Promise<Model>
  getComments(options: object): Promise<Model[]>
}

/** The variables that the command would set, or none for a process without reqcache. */
type Setting = NodeJS.ProcessEnv | undefined

const quiet = (mode: string): Setting => ({ REQCACHE_SQL: mode, REQCACHE_COMMAND: '{}' })

const SETTINGS: Record<string, Setting> = {
  'no reqcache': undefined,
  'reports on': { REQCACHE_SQL: 'report' },
  '`--quiet --cache`': quiet('cache'),
  '`--quiet --prefetch`': quiet('prefetch'),
}

/** What AsyncLocalStorage costs this page, before any statement is watched. */
const SESSIONS_ALONE = 'sessions alone, nothing watched'

async function pageServer(side: string, isFar: boolean): Promise<Server> {
  const setting = SETTINGS[side]
  if (setting !== undefined) {
    Object.assign(process.env, setting)
    await import('@reqcache/sql/register')
  }
  const url = new URL(process.env.TEST_DATABASE_URL as string)
  if (isFar) {
    const port = await new Child(new URL('../harness/relay.js', import.meta.url), []).receive<number>()
    url.host = `127.0.0.1:${port}`
  }
  const { DataTypes, Sequelize } = await import('sequelize')
  const define = { schema: 'reqcache_bench', timestamps: false }
  const sequelize = new Sequelize(url.href, { logging: false, define, pool: { max: 10 } })
  await sequelize.query(SET_UP)
  const posts = sequelize.define<Post>('post', { title: DataTypes.TEXT })
  posts.belongsTo(sequelize.define('author', { name: DataTypes.TEXT, joined: DataTypes.DATE }))
  posts.belongsTo(sequelize.define('topic', { name: DataTypes.TEXT }))
  posts.hasMany(sequelize.define('comment', { body: DataTypes.TEXT }))
  const server = createServer(async (_req, res) => {
    const page = []
    for (const post of await posts.findAll({ order: ['id'], limit: 30 })) {
      const author = await post.getAuthor()
      const topic = await post.getTopic()
      const comments = await post.getComments({ order: ['id'] })
      page.push({ title: post.title, author, topic, comments })
    }
    res.end(JSON.stringify(page))
  })
  if (side === SESSIONS_ALONE) attachSessions(server)
  return server
}

function page(
  name: string,
  where: string,
  connections: number,
  goals: Record<string, number | undefined>,
): HttpWorkload {
  const isFar = name.endsWith('far')
  const sides = ['no reqcache', ...Object.keys(goals)]
  return {
    name,
    path: '/',
    connections,
    amount: isFar ? 2 : 30,
    rounds: isFar ? 11 : 21,
    // The code that ends a request runs once for 91 statements, and is the last to be compiled.
    warmUpRounds: isFar ? undefined : 20,
    servers: Object.fromEntries(sides.map((side) => [side, () => pageServer(side, isFar)])),
    comparisons: Object.entries(goals).map(
      ([ours, goal]): Comparison => ({
        title: `Sequelize page, ${where}, ${ours}`,
        ours,
        peer: 'no reqcache',
        goal,
      }),
    ),
  }
}

/** A list of 30 rows, with three lazy reads for each. */
export const sequelizePages: HttpWorkload[] = [
  page('sequelize-far', '1 ms added to each flight', 1, {
    '`--quiet --cache`': 1,
    '`--quiet --prefetch`': 3,
  }),
  page('sequelize-one', 'loopback', 1, {
    [SESSIONS_ALONE]: undefined,
    'reports on': 0.9,
    '`--quiet --cache`': 1,
    '`--quiet --prefetch`': 1.3,
  }),
  page('sequelize-ten', '10 clients', 10, {
    [SESSIONS_ALONE]: undefined,
    'reports on': 0.9,
    '`--quiet --cache`': 1,
    '`--quiet --prefetch`': 1.1,
  }),
]
