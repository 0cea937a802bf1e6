// In each of these, code may still hold a request's memory after a response that looks like a success.
import { createServer } from 'node:http'
import { PassThrough } from 'node:stream'
import { ByteArena } from '@reqcache/core/bytes'
import { holdSession, openSession } from '@reqcache/core/http'
import { reqCache } from '@reqcache/express'
import express from 'express'
import { describe, expect, it } from 'vitest'
import { GET, pipelined } from '../support/client.js'
import { listen, newRows } from '../support/servers.js'

const arenas = {
  objects: (rows = newRows()) => ({ take: () => rows.newObject(), stats: () => rows.stats().arena }),
  bytes: (arena = new ByteArena({ reuse: true })) => ({
    take: () => arena.alloc(1),
    stats: () => arena.stats(),
  }),
}

const onNode = (handler) => (req, res) => openSession(req, res).run(() => handler(req, res))
const onExpress = (handler) => express().set('env', 'test').use(reqCache(), handler)
const fail = () => JSON.parse('{')

describe.each(Object.keys(arenas))('%s', (kind) => {
  async function isDropped(serve, request, respond) {
    const { take, stats } = arenas[kind]()
    let session
    const handler = (req, res) => {
      session = openSession(req, res)
      take()
      respond(req, res)
    }
    pipelined(await listen(createServer(serve(handler))), [request]).resume()
    await expect.poll(() => session?.ended).toBe(true)
    return stats().dropped > 0
  }

  it('are reused after an ordinary response', async () => {
    expect(await isDropped(onNode, GET, (_req, res) => res.end())).toBe(false)
  })

  it.each([
    [
      'a listener waits for more of the body',
      onNode,
      'POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\nhalf',
      (req, res) => req.on('data', () => {}) && res.end(),
    ],
    ['the answer went on the socket itself', onNode, GET, (req) => req.socket.end('HTTP/1.1 200 OK\r\n\r\n')],
    [
      'a stream that was piped under HEAD runs on',
      onNode,
      GET.replace('GET', 'HEAD'),
      (_req, res) => new PassThrough().pipe(res).end(),
    ],
    [
      'held work has failed',
      onNode,
      GET,
      (req, res) => res.end() && holdSession(req, res, async () => fail()).catch(() => {}),
    ],
    ['the handler threw after its response', onExpress, GET, (_req, res) => fail(res.end())],
  ])('are not reused where %s', async (_title, ...rest) => {
    expect(await isDropped(...rest)).toBe(true)
  })
})
