// Queues, pools and a session store that all requests share, and that call back in whichever context they like.
import { bindCallbacks } from '@reqcache/core'
import async from 'async'
import Bottleneck from 'bottleneck'
import expressSession, { type SessionData } from 'express-session'
import fastq from 'fastq'
import mysql from 'mysql2'
import pLimit3 from 'p-limit3'
import PQueue from 'p-queue'
import pg from 'pg'
import { sabotage } from './stamps.js'

type Task = () => Promise<void>
type Submit = (task: Task) => Promise<unknown>

const bound = (
  sabotage === 'without-binding' ? (target: unknown) => target : bindCallbacks
) as typeof bindCallbacks
const run = async (task: Task): Promise<void> => task()

const pQueue = bound(new PQueue({ concurrency: 2 }), 'add')
const bottleneck = bound(new Bottleneck({ maxConcurrent: 8 }), 'schedule')
const asyncQueue = bound(async.queue(run, 2), 'pushAsync')
const fastQueue = bound(fastq.promise(run, 2), 'push')

function viaCallback(pool: { query(sql: string, callback: () => void): unknown }): Submit {
  bound(pool, 'query')
  return (task) => new Promise((resolve) => pool.query('select 1', () => resolve(task())))
}

const { TEST_DATABASE_URL: connectionString, TEST_MYSQL_URL: uri } = process.env

export const services: Record<string, Submit> = {
  'p-queue': (task) => pQueue.add(task),
  'p-limit 3': bound(pLimit3(2)),
  Bottleneck: (task) => bottleneck.schedule(task),
  'async.queue': (task) => asyncQueue.pushAsync(task),
  fastq: (task) => fastQueue.push(task),
  ...(connectionString && { 'pg callback': viaCallback(new pg.Pool({ connectionString, max: 2 })) }),
  ...(uri && { 'mysql2 callback': viaCallback(mysql.createPool({ uri, connectionLimit: 2 })) }),
}

const waiting: (() => void)[] = []

/** As a pooled socket does, it answers everyone who waits from the context of the first. */
export function callBackSoon(callback: () => void): void {
  if (waiting.push(callback) > 1) return
  setImmediate(() => {
    for (const each of waiting.splice(0)) each()
  })
}

export class CallbackStore extends expressSession.Store {
  get(_id: string, callback: (error: null, session: SessionData) => void): void {
    const session = { cookie: { originalMaxAge: null }, passport: { user: 'user' } }
    callBackSoon(() => callback(null, session))
  }

  set(_id: string, _session: SessionData, callback?: () => void): void {
    callback?.()
  }

  destroy(_id: string, callback?: () => void): void {
    callback?.()
  }
}
