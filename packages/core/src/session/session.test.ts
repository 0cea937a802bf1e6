import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { EventEmitter } from 'node:events'
import { setImmediate } from 'node:timers/promises'
import { describe, expect, it, vi } from 'vitest'
import { captureWarnings, deferred, thrownBy } from '../../../../test/support/helpers.js'
import {
  currentSession,
  endSession,
  inSession,
  NoSessionError,
  newSession,
  ReqCache,
  ReqCacheError,
  runSession,
  sessionStats,
} from '../index.js'

describe('runSession', () => {
  it('returns the result of a sync function and ends the session', () => {
    const session = runSession((opened) => {
      expect(currentSession()).toBe(opened)
      return opened
    })
    expect([session.ended, session.summary().outcome, inSession()]).toEqual([true, 'completed', false])
  })

  it('stays open across awaits and has ended when its promise settles', async () => {
    const session = await runSession(async (opened) => {
      await setImmediate()
      expect(currentSession()).toBe(opened)
      return opened
    })
    expect(session.ended).toBe(true)
  })

  it('ends as failed and passes the error on', async () => {
    const error = new Error('no')
    const sessions = []
    const fail = (session) => {
      sessions.push(session)
      throw error
    }
    expect(thrownBy(() => runSession(fail))).toBe(error)
    await expect(runSession(async (session) => fail(session))).rejects.toBe(error)
    expect(sessions.map((session) => session.summary().outcome)).toEqual(['failed', 'failed'])
  })

  it('starts a lazy thenable inside the session', async () => {
    // biome-ignore lint/suspicious/noThenProperty: query builders are thenables like this one
    expect(await runSession(() => ({ then: (resolve) => resolve(inSession()) }))).toBe(true)
  })

  it('isolates a nested session from the outer one', () => {
    const cache = new ReqCache()
    runSession(() => {
      cache.put('key', 'outer')
      runSession(() => {
        expect(cache.get('key')).toBeUndefined()
        cache.put('key', 'inner')
      })
      expect(cache.get('key')).toBe('outer')
    })
  })
})

describe('a manual session', () => {
  it('is counted once, however often it is aborted or ended', () => {
    const before = sessionStats()
    const session = newSession()
    expect(sessionStats()).toEqual({ ...before, active: before.active + 1, opened: before.opened + 1 })
    session.abort()
    session.abort()
    session.end()
    session.end()
    expect(sessionStats()).toEqual({ ...before, opened: before.opened + 1, aborted: before.aborted + 1 })
  })

  it('is ended by endSession, after which it is no longer current', () => {
    newSession().run(() => {
      endSession()
      expect(currentSession()).toBeUndefined()
      endSession()
    })
    expect(endSession).toThrow(NoSessionError)
  })

  it('binds a callback with its this, arguments and arity', () => {
    const emitter = new EventEmitter()
    const session = newSession()
    let seen
    const bound = session.bind(function (a, b) {
      seen = [currentSession(), this, a, b]
    })
    emitter.on('event', bound)
    runSession(() => emitter.emit('event', 1, 2))
    expect(seen[0]).toBe(session)
    expect(seen.slice(1)).toEqual([emitter, 1, 2])
    expect(bound).toHaveLength(2)
    session.end()
  })

  it('keeps the states of many caches apart and lists only those it touched', () => {
    const caches = Array.from({ length: 30 }, (_, index) => new ReqCache({ name: `c${index}` }))
    const used = caches.slice(0, 20)
    const sessions = [newSession(), newSession()]
    for (const session of sessions)
      session.run(() => used.map((cache, index) => cache.put(0, [session.id, index])))
    for (const session of sessions) {
      expect(session.run(() => used.map((cache) => cache.get(0)))).toEqual(
        used.map((_, index) => [session.id, index]),
      )
      session.end()
      expect(session.summary().caches).toHaveLength(20)
    }
  })

  it.each([
    ['run', 1],
    ['bind', null],
    ['onEnd', 'x'],
    ['waitUntil', () => {}],
    ['end', 'done'],
  ])('refuses a bad argument to %s', (method, argument) => {
    runSession((session) => {
      const error = thrownBy(() => session[method](argument))
      expect(error).toBeInstanceOf(ReqCacheError)
      expect(error.message).toContain(`session.${method}()`)
    })
  })
})

describe('the signal', () => {
  it('fires on abort, inside the session, with entries still readable', () => {
    const cache = new ReqCache()
    const session = newSession()
    session.run(() => cache.put('key', 1))
    let seen
    session.signal.addEventListener('abort', () => {
      seen = [cache.get('key'), session.signal.reason]
    })
    session.abort('gone')
    session.end()
    expect(seen).toEqual([1, 'gone'])
    expect(session.summary().outcome).toBe('aborted')
  })

  it('is already aborted when first read after the abort, or after the end', () => {
    const session = newSession()
    session.abort()
    session.end()
    expect(session.signal.reason.name).toBe('AbortError')
    expect(session.signal).toBe(session.signal)
  })

  it('does not fire at the end, nor after it', () => {
    const [session, signal] = runSession((opened) => [opened, opened.signal])
    session.abort()
    expect(session.signal).toBe(signal)
    expect([signal.aborted, session.summary().outcome]).toEqual([false, 'completed'])
  })
})

describe('the end', () => {
  it('waits for waitUntil, and for work that this work adds', async () => {
    const [first, second] = [deferred(), deferred()]
    const session = newSession()
    session.waitUntil(first.promise.then(() => session.waitUntil(second.promise)))
    session.end()
    first.resolve()
    await setImmediate()
    expect([session.ended, session.summary().outcome]).toEqual([false, 'open'])
    second.resolve()
    await setImmediate()
    expect(session.ended).toBe(true)
  })

  it('calls onEnd once, inside the session and before release', () => {
    const cache = new ReqCache({ name: 'users' })
    const session = newSession()
    const listener = vi.fn(() => {
      session.end()
      return cache.get(1)
    })
    session.run(() => cache.put(1, 'Ada'))
    session.onEnd(listener)
    session.end('failed')
    expect(listener).toHaveBeenCalledExactlyOnceWith({
      id: session.id,
      outcome: 'failed',
      durationMs: expect.any(Number),
      caches: [{ name: 'users', hits: 0, misses: 0, fetches: 0, objects: 0, overflows: 0 }],
    })
    expect(listener).toHaveReturnedWith('Ada')
  })

  it('calls a listener added after it at once', () => {
    const listener = vi.fn()
    runSession((session) => session).onEnd(listener)
    expect(listener).toHaveBeenCalledOnce()
  })

  it('waits for work that a listener starts, without calling it again', async () => {
    const work = deferred()
    const session = newSession()
    const listener = vi.fn(() => session.waitUntil(work.promise))
    session.onEnd(listener)
    session.end()
    expect(session.ended).toBe(false)
    work.resolve()
    await setImmediate()
    expect(session.ended).toBe(true)
    expect(listener).toHaveBeenCalledOnce()
  })

  it('turns failing listeners and waitUntil work into warnings, and carries on', async () => {
    const warnings = captureWarnings()
    const last = vi.fn()
    const session = newSession()
    session.onEnd(() => {
      throw Object.create(null)
    })
    session.onEnd(() => Promise.reject(new Error('async listener')))
    session.onEnd(last)
    session.waitUntil(Promise.reject(new Error('background')))
    session.end()
    expect((await warnings()).map(({ code }) => code)).toEqual([
      'REQCACHE_WAIT_UNTIL_REJECTED',
      'REQCACHE_LISTENER_FAILED',
      'REQCACHE_LISTENER_FAILED',
    ])
    expect(last).toHaveBeenCalledOnce()
    expect(session.ended).toBe(true)
  })

  it('publishes the summary on the diagnostics channel', () => {
    const subscriber = vi.fn()
    subscribe('reqcache:session:end', subscriber)
    const session = runSession((opened) => opened)
    unsubscribe('reqcache:session:end', subscriber)
    expect(subscriber).toHaveBeenCalledExactlyOnceWith(session.summary(), 'reqcache:session:end')
  })
})
