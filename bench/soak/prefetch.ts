// Checks every row that prefetch serves, for two tenants on a full pool, while connections are cut.
import { randomInt, randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { runSession, sessionStats } from '@reqcache/core'
import { watchQueries } from '@reqcache/sql'
import pg from 'pg'
import { bytesInUse, collectGarbage } from '../harness/memory.js'
import { formatMB } from '../report/format.js'
import { MAX_HEAP_GROWTH, type Verdict } from './protocol.js'

const CLIENTS = 24
const CONNECTIONS = 4
const CUT_EVERY_MS = 40
const HANG_MS = 60_000
const TENANTS = ['north', 'south']
const LOST = /terminat|not queryable|ECONNRESET|EPIPE|cut by the soak/

const SET_UP = `
  create schema if not exists reqcache_soak;
  create table if not exists reqcache_soak.rows as
    select tenant, id, 1 + id * 37 % 500 as next from unnest(array['north', 'south']) tenant, generate_series(1, 500) id;
  create index if not exists rows_by_id on reqcache_soak.rows (id);
  alter table reqcache_soak.rows enable row level security;
  drop policy if exists own on reqcache_soak.rows;
  create policy own on reqcache_soak.rows using (tenant = current_setting('app.tenant'));
  create or replace function reqcache_soak.enter(tenant text) returns text
    language sql return set_config('app.tenant', tenant, false)`

/** With `hidesSettings` the cache is told a lie, which shows that the check can fail. */
export async function soakPrefetch(
  url: string,
  requests: number,
  hidesSettings: boolean,
): Promise<Verdict[]> {
  const watch = watchQueries(pg, { cache: { prefetch: true, pureFunctions: ['enter'] }, callSites: false })
  const name = `reqcache soak ${randomUUID()}`
  const admin = new pg.Pool({ connectionString: url, max: 1 })
  // The policy does not apply to a superuser.
  const options = '-c role=pg_read_all_data'
  const pool = new pg.Pool({ connectionString: url, max: CONNECTIONS, application_name: name, options })
  const clients = new Set<pg.Client>()
  pool.on('error', () => {}).on('connect', (client) => clients.add(client.on('error', () => {}) as never))
  pool.on('remove', (client) => clients.delete(client as never))
  await admin.query(SET_UP)
  const counts = { checked: 0, wrong: 0, lost: 0, otherErrors: 0, hangs: 0, cuts: 0 }

  async function readAs(tenant: string, client: pg.PoolClient, from: number): Promise<void> {
    const enter = hidesSettings
      ? 'select reqcache_soak.enter($1)'
      : "select set_config('app.tenant', $1, false)"
    await client.query(enter, [tenant])
    const list = await client.query(
      'select next from reqcache_soak.rows where id > $1 order by id limit 20',
      [from],
    )
    for (const { next } of list.rows) {
      const { rows } = await client.query('select tenant, id from reqcache_soak.rows where id = $1', [next])
      counts.checked++
      if (rows.length !== 1 || rows[0].tenant !== tenant || rows[0].id !== next) counts.wrong++
    }
  }

  /** It reads the same ids as each tenant, on whichever connection is free. */
  async function request(): Promise<void> {
    const from = randomInt(480)
    for (const tenant of TENANTS) {
      const client = await pool.connect()
      await readAs(tenant, client, from).then(
        () => client.release(),
        (error) => {
          client.release(true)
          throw error
        },
      )
    }
  }

  async function serve(total: number): Promise<number> {
    let left = total
    async function client(): Promise<void> {
      while (left-- > 0) {
        const hang = new AbortController()
        const hung = sleep(HANG_MS, undefined, hang).then(() => counts.hangs++, Boolean)
        const done = runSession(request).catch(
          ({ message }) => counts[LOST.test(message) ? 'lost' : 'otherErrors']++,
        )
        await Promise.race([done, hung])
        hang.abort()
      }
    }
    await Promise.all(Array.from({ length: CLIENTS }, client))
    collectGarbage()
    return bytesInUse()
  }

  let isOver = false
  async function cutConnections(): Promise<void> {
    const terminate =
      'select pg_terminate_backend(pid) from (select pid from pg_stat_activity where application_name = $1 limit 1) one'
    for (await sleep(CUT_EVERY_MS); !isOver; await sleep(CUT_EVERY_MS)) {
      if (++counts.cuts % 2 === 0) await admin.query(terminate, [name])
      else [...clients][0]?.connection.stream.destroy(new Error('cut by the soak'))
    }
  }

  // A cut during the one question to the catalog would leave the next minute without guesses to check.
  await serve(CLIENTS)
  const cutting = cutConnections()
  const [warm, last] = [await serve(Math.min(requests, 2000)), await serve(requests)]
  isOver = true
  await cutting
  await Promise.all([admin.end(), counts.hangs === 0 && pool.end()])
  const { prefetched, unused } = watch.stats()
  watch.stop()
  return [
    [counts.wrong === 0, `${counts.wrong} foreign values in ${counts.checked} checks`],
    [
      sessionStats().active === 0 && counts.hangs === 0,
      `${sessionStats().active} sessions open; ${counts.hangs} hung`,
    ],
    [
      prefetched - unused > counts.checked / 2,
      `${prefetched - unused} rows came from guesses; ${unused} guesses were not used`,
    ],
    [
      counts.lost > 0 && counts.otherErrors === 0,
      `${counts.cuts} cuts failed ${counts.lost} requests; ${counts.otherErrors} other errors`,
    ],
    [last - warm < MAX_HEAP_GROWTH, `heap after GC: ${formatMB(warm)} warm, ${formatMB(last)} at the end`],
  ]
}
