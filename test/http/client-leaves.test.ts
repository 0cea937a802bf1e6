import { once } from 'node:events'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setImmediate } from 'node:timers/promises'
import { describe, expect, it } from 'vitest'
import { connect, GET, POST, pipelined } from '../support/client.js'
import { deferred } from '../support/helpers.js'
import { owners, start, targets } from '../support/servers.js'

/** Waits for the client to leave, then checks that the session is still there, and answers. */
const outlast = (arrived) =>
  async function handler({ session, send, check }) {
    arrived()
    if (!session.signal.aborted) await once(session.signal, 'abort')
    await setImmediate()
    check()
    send(200, 'too late')
  }

describe.each(targets)('$name: the client leaves', (target) => {
  it('before the adapter runs', async () => {
    const arrived = deferred()
    const before = async ({ res }) => {
      arrived.resolve()
      await once(res, 'close')
    }
    const app = await start(
      target,
      outlast(() => {}),
      { before },
    )
    const { leave } = connect(app).open()
    await arrived.promise
    leave()
    await app.expectEnds('aborted')
  })

  it.each(['GET', 'HEAD'])('in the middle of the handler of a %s', async (method) => {
    const arrived = deferred()
    const app = await start(target, outlast(arrived.resolve))
    const { leave } = connect(app).open({ method })
    await arrived.promise
    leave()
    await app.expectEnds('aborted')
  })

  it.skipIf(target.h2)('after early hints', async () => {
    const app = await start(target, (context) =>
      outlast(() => context.res.writeEarlyHints({ link: '</a>; rel=preload' }))(context),
    )
    const socket = pipelined(app, [GET])
    await once(socket, 'data')
    socket.end()
    await app.expectEnds('aborted')
  })

  it('in the middle of an upload', async () => {
    const arrived = deferred()
    const app = await start(target, (context) => {
      context.req.on('data', arrived.resolve).on('error', () => context.check('error'))
      return outlast(() => {})(context)
    })
    const { upload, leave } = connect(app).open({ method: 'POST' })
    upload.write('the first half')
    await arrived.promise
    leave()
    await app.expectEnds('aborted')
  })

  it('after the body of a POST was read', async () => {
    const arrived = deferred()
    const app = await start(target, async (context) => {
      await text(context.req)
      await outlast(arrived.resolve)(context)
    })
    const { upload, leave } = connect(app).open({ method: 'POST' })
    upload.end('all of it')
    await arrived.promise
    leave()
    await app.expectEnds('aborted')
  })

  it('with a large response unread', async () => {
    const app = await start(target, ({ send }) => send(200, Buffer.alloc(32 << 20)), { abortGraceMs: 10 })
    const { response, leave } = connect(app).open()
    await response
    leave()
    await app.expectEnds('aborted')
  })

  it('in the middle of a stream that never ends', async () => {
    const endless = new Readable({ read: () => endless.push(Buffer.alloc(1 << 16)) })
    const app = await start(target, ({ stream }) => stream(endless))
    const { response, leave } = connect(app).open()
    await response
    leave()
    await app.expectEnds('aborted')
  })

  it('and a handler that never answers outlives the grace period without an error', async () => {
    const arrived = deferred()
    const app = await start(target, ({ session }) => arrived.resolve(session), { abortGraceMs: 10 })
    const { leave } = connect(app).open()
    const session = await arrived.promise
    leave()
    await app.expectEnds('aborted')
    expect(await session.run(() => owners.getOrFetch('owner', () => 'uncached'))).toBe('uncached')
  })

  it('because the server shuts down with requests open', async () => {
    const arrived = [deferred(), deferred()]
    let count = 0
    const app = await start(
      target,
      outlast(() => arrived[count++].resolve()),
    )
    connect(app).open()
    connect(app).open()
    await arrived[1].promise
    app.shutDown()
    await app.expectEnds('aborted', 'aborted')
  })

  it.skipIf(target.h2)('with pipelined requests queued, answered or not', async () => {
    const arrived = deferred()
    let count = 0
    const app = await start(target, async (context) => {
      const position = ++count
      await text(context.req)
      if (position % 3 === 0) context.send(200, 'queued behind the first')
      else await outlast(() => position === 20 && arrived.resolve())(context)
    })
    const socket = pipelined(app, Array(10).fill([GET, POST]).flat())
    await arrived.promise
    socket.destroy()
    await app.expectEnds(...Array(20).fill('aborted'))
  })

  it.runIf(target.h2)('one stream, and its neighbour carries on', async () => {
    const arrived = [deferred(), deferred()]
    const reset = deferred()
    const app = await start(target, async (context) => {
      if (context.req.url === '/r?leave') return outlast(arrived[0].resolve)(context).then(reset.resolve)
      arrived[1].resolve()
      await reset.promise
      context.check()
      context.send(200, 'ok')
    })
    const client = connect(app)
    const { leave } = client.open({ path: '/r?leave' })
    const neighbour = client.request()
    await arrived[1].promise
    leave()
    expect((await neighbour).text).toBe('ok')
    await app.expectEnds('aborted', 'completed')
  })

  it.runIf(target.h2)('a large response by closing its stream with no error code', async () => {
    const app = await start(target, ({ send }) => send(200, Buffer.alloc(8 << 20)), { abortGraceMs: 10 })
    const { upload, response } = connect(app).open()
    await response
    upload.close(0)
    await app.expectEnds('aborted')
  })
})
