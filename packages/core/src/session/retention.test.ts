import { once } from 'node:events'
import { Agent, createServer, get } from 'node:http'
import { describe, expect, it, onTestFinished } from 'vitest'
import { deferred, isCollected } from '../../../../test/support/helpers.js'
import { newSession, ReqCache, runSession } from '../index.js'

const cache = new ReqCache()

function cacheSomething() {
  const value = { secret: 'x' }
  cache.put('plain', value)
  cache.put({ composite: true }, value)
  return new WeakRef(value)
}

describe('a cached value', () => {
  it('stays alive until the end, and goes after it while the session object lives on', async () => {
    const session = newSession()
    const ref = session.run(cacheSomething)
    expect(await isCollected(ref)).toBe(false)
    session.end()
    expect(await isCollected(ref)).toBe(true)
    expect(session.ended).toBe(true)
  })

  it('goes while a timer from its request lives on', async () => {
    const ref = runSession(() => {
      const timer = setInterval(() => {}, 60_000)
      onTestFinished(() => clearInterval(timer))
      return cacheSomething()
    })
    expect(await isCollected(ref)).toBe(true)
  })

  it('goes while a keep-alive socket from its request lives on', async () => {
    const server = createServer((_req, res) => res.end()).listen(0, '127.0.0.1')
    const agent = new Agent({ keepAlive: true })
    onTestFinished(() => {
      agent.destroy()
      server.close()
    })
    await once(server, 'listening')
    const ref = await runSession(async () => {
      const [response] = await once(
        get({ host: '127.0.0.1', port: server.address().port, agent }),
        'response',
      )
      await once(response.resume(), 'end')
      return cacheSomething()
    })
    expect(await isCollected(ref)).toBe(true)
    expect(Object.keys(agent.freeSockets)).toHaveLength(1)
  })

  it.each([
    ['the default abort reason', () => undefined],
    ['an error given as the abort reason', () => new Error('gone')],
  ])('goes while %s lives on', async (_title, makeReason) => {
    const session = newSession()
    const { ref, reason } = session.run(() => {
      const ref = cacheSomething()
      const value = ref.deref()
      const { signal } = session
      // The frames of the reason's stack include this closure, which holds the value.
      const leave = () => value && session.abort(makeReason())
      leave()
      return { ref, reason: signal.reason }
    })
    session.end()
    expect(await isCollected(ref)).toBe(true)
    expect(reason).toBeInstanceOf(Error)
  })

  it('goes although listeners of the session closed over it', async () => {
    const session = newSession()
    const ref = session.run(() => {
      const value = {}
      session.signal.addEventListener('abort', () => value)
      session.onEnd(() => value)
      return new WeakRef(value)
    })
    session.end()
    expect(await isCollected(ref)).toBe(true)
    expect(session.ended).toBe(true)
  })

  it('stays for a fetch that is pending at the end, and goes once that has settled', async () => {
    const slow = deferred()
    const [session, ref] = runSession((session) => {
      cache.getOrFetch('slow', () => slow.promise)
      return [session, cacheSomething()]
    })
    expect(await isCollected(ref)).toBe(false)
    slow.resolve()
    expect([await isCollected(ref), session.ended]).toEqual([true, true])
  })
})

it('lets an unused cache be collected', async () => {
  expect(await isCollected(new WeakRef(new ReqCache({ arena: { size: 1, create: () => ({}) } })))).toBe(true)
})
