import { once } from 'node:events'
import { createServer } from 'node:http'
import { setImmediate } from 'node:timers/promises'
import { runSession } from '@reqcache/core'
import { ByteArena } from '@reqcache/core/bytes'
import { describe, expect, it } from 'vitest'
import { connect } from '../support/client.js'
import { deferred } from '../support/helpers.js'
import { listen, start, targets } from '../support/servers.js'

const bytes = new ByteArena()
const outcomeOf = (req) => bytes.readAll(req, { limit: 1000 }).then(String, ({ code }) => code)

// Node 20 and 22 ignore the option.
it('gives an empty buffer for a request with no body, under optimizeEmptyRequests too', async () => {
  const server = createServer({ optimizeEmptyRequests: true }, (req, res) =>
    runSession(() => outcomeOf(req).then((body) => res.end(`<${body}>`))),
  )
  expect(await (await fetch((await listen(server)).url, { method: 'DELETE' })).text()).toBe('<>')
})

describe.each(targets.filter(({ name }) => /node:|5$/.test(name)))('$name', (target) => {
  describe.each([{}, { 'content-length': '10' }])('a body with the headers %j', (headers) => {
    /** Sends half of the body, and the rest once the handler calls `next`, or else leaves. */
    async function upload(handler, { leaves = false } = {}) {
      const [next, outcome] = [deferred(), deferred()]
      const app = await start(target, async (context) => {
        const work = handler({ ...context, next: next.resolve })
        context.session.waitUntil(work)
        outcome.resolve(await work)
        if (!context.res.writableEnded) context.send(200)
      })
      const client = connect(app)
      const { upload } = client.open({ method: 'POST', headers })
      upload.write('head-')
      await next.promise
      if (leaves) client.destroy()
      else upload.end('tail!')
      return outcome.promise
    }

    it('is read whole after the response was sent', async () => {
      const handler = async ({ req, res, send, next }) => {
        const reading = outcomeOf(req)
        await once(req, 'data')
        send(202)
        await setImmediate(res).then(next)
        return reading
      }
      expect(await upload(handler)).toBe('head-tail!')
    })

    it.each([false, true])('that is cut off is refused (answered first: %s)', async (answered) => {
      const handler = async ({ req, send, next }) => {
        const reading = outcomeOf(req)
        await once(req, 'data')
        if (answered) send(202)
        await setImmediate().then(next)
        return reading
      }
      expect(await upload(handler, { leaves: true })).toBe('REQCACHE_BODY_INCOMPLETE')
    })

    it('whose start went to another listener is refused', async () => {
      const handler = ({ req, next }) => once(req, 'data').then(() => outcomeOf(req, next()))
      expect(await upload(handler)).toBe('REQCACHE_INVALID_ARGUMENT')
    })

    it('that nobody read before the response ended is whole or refused', async () => {
      const handler = async ({ req, res, send, next }) => {
        send(202)
        // HTTP/2 finishes a response only with its request.
        await (target.h2 ? setImmediate() : once(res, 'finish'))
        return outcomeOf(req, next())
      }
      expect(await upload(handler)).toMatch(/^(head-tail!|REQCACHE_\w+)$/)
    })
  })
})

describe("another server's response", () => {
  async function upstream(handler) {
    const { body } = await connect(await listen(createServer(handler))).open().response
    return { body, error: runSession(() => bytes.readAll(body, { limit: 1000 })).catch((error) => error) }
  }

  it('is paused past the limit, which is no fault of our client', async () => {
    const { body, error } = await upstream((_req, res) => res.write(Buffer.alloc(100_000)))
    expect([await error, body.readableFlowing]).toMatchObject([
      { code: 'REQCACHE_BODY_TOO_LARGE', status: 502 },
      false,
    ])
  })

  it('that dies is a 502', async () => {
    let theirs
    const { error } = await upstream((_req, res) => {
      theirs = res
      res.write('part')
    })
    theirs.destroy()
    expect(await error).toMatchObject({ code: 'REQCACHE_BODY_INCOMPLETE', status: 502, expose: false })
  })
})
