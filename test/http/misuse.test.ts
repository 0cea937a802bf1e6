import { createServer } from 'node:http'
import { reqCache as forExpress } from '@reqcache/express'
import { reqCache as forFastify } from '@reqcache/fastify'
import Bluebird from 'bluebird'
import express4 from 'express4'
import Fastify from 'fastify'
import { expect, it } from 'vitest'
import { deferred } from '../support/helpers.js'
import { listen, newRows } from '../support/servers.js'

it("each adapter says so when it is used in the other's way", () => {
  expect(() => forFastify()).toThrow('app.register(reqCache')
  expect(() => forFastify({ serverTiming: true })).toThrow('@reqcache/express')
  expect(() => forExpress(Fastify())).toThrow('@reqcache/fastify')
})

/** Its handler answers at once, and returns what `wrap` makes of work that goes on. */
async function working(wrap) {
  const [work, rows, seen] = [deferred(), newRows(), {}]
  const app = express4().use(forExpress())
  app.get('/', (req, res) => {
    Object.assign(seen, { session: req.cacheSession, row: rows.newObject() })
    res.end()
    return wrap(work.promise)
  })
  app.get('/other', (_req, res) => res.json(rows.newObject() === seen.row))
  const { url } = await listen(createServer(app))
  await fetch(url)
  const isLentAgain = await (await fetch(`${url}/other`)).json()
  return { ...seen, work, isLentAgain }
}

it.each([
  ['a subclass of Promise', class Task extends Promise {}],
  ['Bluebird', Bluebird],
])('Express 4 keeps the session for a promise of %s', async (_title, Class) => {
  const { session, work, isLentAgain } = await working((promise) => Class.resolve(promise))
  expect([session.ended, isLentAgain]).toEqual([false, false])
  work.resolve()
  await expect.poll(() => session.ended).toBe(true)
})

it('Express 4 reuses no memory under a thenable whose state cannot be read', async () => {
  // biome-ignore lint/suspicious/noThenProperty: it is a thenable
  const { session, isLentAgain } = await working(() => ({ then: () => expect.unreachable() }))
  expect([session.ended, isLentAgain]).toEqual([true, false])
})
