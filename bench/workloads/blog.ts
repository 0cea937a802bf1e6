// The tables behind the ORM pages, and the ways in which their servers are run.
import type { Server } from 'node:http'
import { attachSessions } from '@reqcache/core/http'
import type { Model, ModelStatic } from 'sequelize'
import { Child } from '../harness/child.js'

/** Of the 90 lazy reads of the page with 30 posts, 18 are repeats: 12 of the authors, and 6 of the topics. */
export const SET_UP = `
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

export const ALONE = 'no reqcache'
/** What AsyncLocalStorage costs a page, before any statement is watched. */
export const SESSIONS_ALONE = 'sessions alone'
export const REPORTS = 'reports'
export const CACHE = 'the cache'
export const PREFETCH = 'prefetch'

const VARIABLES: Record<string, NodeJS.ProcessEnv> = {
  [REPORTS]: { REQCACHE_SQL: 'report' },
  [CACHE]: { REQCACHE_SQL: 'cache', REQCACHE_QUIET: '1' },
  [PREFETCH]: { REQCACHE_SQL: 'prefetch', REQCACHE_QUIET: '1' },
}

/** Builds a server as `side` has it. `isFar` adds 1 ms to each flight to and from the database. */
export async function serverFor(
  side: string,
  isFar: boolean,
  build: (url: string) => Promise<Server>,
): Promise<Server> {
  if (side in VARIABLES) {
    Object.assign(process.env, VARIABLES[side])
    await import('@reqcache/sql/register')
  }
  const url = new URL(process.env.TEST_DATABASE_URL as string)
  if (isFar) {
    const port = await new Child(new URL('../harness/relay.js', import.meta.url), []).receive<number>()
    url.host = `127.0.0.1:${port}`
  }
  const server = await build(url.href)
  return side === SESSIONS_ALONE ? attachSessions(server) : server
}

export interface Post extends Model {
  title: string
  getAuthor(): Promise<Model>
  getTopic(): Promise<Model>
  getComments(options: object): Promise<Model[]>
}

export interface Models extends Record<'authors' | 'topics' | 'comments', ModelStatic<Model>> {
  posts: ModelStatic<Post>
  close(): Promise<void>
}

export async function openSequelize(url: string): Promise<Models> {
  const { DataTypes, Sequelize } = await import('sequelize')
  const define = { schema: 'reqcache_bench', timestamps: false }
  const sequelize = new Sequelize(url, { logging: false, define, pool: { max: 10 } })
  await sequelize.query(SET_UP)
  const posts = sequelize.define<Post>('post', { title: DataTypes.TEXT })
  const authors = sequelize.define('author', { name: DataTypes.TEXT, joined: DataTypes.DATE })
  const topics = sequelize.define('topic', { name: DataTypes.TEXT })
  const comments = sequelize.define('comment', { body: DataTypes.TEXT })
  posts.belongsTo(authors)
  posts.belongsTo(topics)
  posts.hasMany(comments)
  return { posts, authors, topics, comments, close: () => sequelize.close() }
}

/** Three lazy reads for each post, one by one. */
export async function withRelations(posts: readonly Post[]): Promise<object[]> {
  const page = []
  for (const post of posts) {
    const author = await post.getAuthor()
    const topic = await post.getTopic()
    const comments = await post.getComments({ order: ['id'] })
    page.push({ title: post.title, author, topic, comments })
  }
  return page
}
