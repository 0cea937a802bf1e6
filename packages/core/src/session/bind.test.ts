import { EventEmitter, once } from 'node:events'
import { promisify } from 'node:util'
import { describe, expect, it, vi } from 'vitest'
import { bind, bindCallbacks, currentSession, memoize, newSession, runSession } from '../index.js'

/** Like a query builder: it does its work when `then` is called. */
class Query {
  #limit = 0
  limit(count) {
    this.#limit = count
    return this
  }
  // biome-ignore lint/suspicious/noThenProperty: it is a thenable
  then(resolve) {
    return resolve([currentSession(), this.#limit])
  }
}

describe('bind', () => {
  it('ties a function to the current session, or to none', () => {
    const nowhere = bind(currentSession)
    runSession((session) => {
      const here = bind(currentSession)
      expect(runSession(() => [here() === session, nowhere()])).toEqual([true, undefined])
    })
  })

  it('keeps its name, arity, kind and receiver', async () => {
    const bound = bind(async function work(_a, _b) {
      return this
    })
    expect([bound.name, bound.length, bound[Symbol.toStringTag], await bound.call(1)]).toEqual([
      'work',
      2,
      'AsyncFunction',
      1,
    ])
  })
})

it.each([
  ['bind', bind],
  ['memoize', memoize],
  ['both', (fn) => bind(memoize(bind(fn)))],
])('%s keeps the members that its type promises, and promisify does not go around it', (_title, wrap) =>
  runSession(async () => {
    const debounced = Object.assign((done) => done(null, 'wrapped'), { calls: 0, cancel: () => 'cancelled' })
    debounced[promisify.custom] = async () => 'around'
    const wrapped = wrap(debounced)
    debounced.calls++
    expect([wrapped.cancel(), wrapped.calls, await promisify(wrapped)()]).toEqual(['cancelled', 1, 'wrapped'])
    expect(wrap(Object.freeze(Object.assign(() => 1, { clear: 1 })))()).toBe(1)
  }),
)

it.each([
  ['session.run', (session) => session.run(() => new Query())],
  ['a bound function', (session) => session.bind(() => new Query())()],
])('starts a lazy query from %s in that session, and leaves it a builder', async (_title, build) => {
  const session = newSession()
  await runSession(async (caller) => {
    const [ranIn, limit] = await build(session).limit(5)
    expect([ranIn === session, limit]).toEqual([true, 5])
    expect(build(session).then(currentSession)).toBe(caller)
  })
  session.end()
})

it('gives a native promise back as it is', () => {
  const promise = Promise.resolve()
  runSession((session) => expect(session.run(() => promise)).toBe(promise))
})

describe('bindCallbacks', () => {
  describe.each([[['on', 'once']], [['on']], [['once']]])('on the methods %j of an emitter', (methods) => {
    it.each(['on', 'once'])('leaves off working after %s', (add) => {
      const bus = bindCallbacks(new EventEmitter(), ...methods)
      const listener = vi.fn()
      bus[add]('news', listener).off('news', listener).emit('news')
      expect([listener.mock.calls, bus.listenerCount('news')]).toEqual([[], 0])
    })

    it('leaves once firing once', () => {
      const bus = bindCallbacks(new EventEmitter(), ...methods)
      const listener = vi.fn()
      bus.once('news', listener).emit('news', 1)
      expect([listener.mock.calls, bus.listenerCount('news')]).toEqual([[[1]], 0])
    })
  })

  it.each(['on', 'addListener', 'once', 'prependListener', 'prependOnceListener'])(
    'binds %s too, when only on was named',
    (add) => {
      const bus = bindCallbacks(new EventEmitter(), 'on')
      const [heard, removed] = [vi.fn(currentSession), vi.fn()]
      runSession((session) => {
        bus[add]('news', heard)[add]('news', removed).off('news', removed)
        runSession(() => bus.emit('news'))
        expect([heard.mock.results[0].value === session, removed.mock.calls]).toEqual([true, []])
      })
    },
  )

  it("binds a method's other name, and an object with handleEvent", () => {
    const tasks = []
    const add = (task) => tasks.push(task)
    const queue = bindCallbacks({ add, enqueue: add }, 'add')
    const target = bindCallbacks(new EventTarget(), 'addEventListener')
    const listener = { handleEvent: vi.fn(currentSession) }
    runSession((session) => {
      queue.enqueue(currentSession)
      target.addEventListener('news', listener)
      runSession(() => target.dispatchEvent(new Event('news')))
      target.removeEventListener('news', listener)
      target.dispatchEvent(new Event('news'))
      expect([
        runSession(tasks[0]).id,
        listener.handleEvent.mock.results.map(({ value }) => value.id),
      ]).toEqual([session.id, [session.id]])
    })
  })

  it.each([
    ['once', (bus) => bus.once('news', () => {})],
    ['events.once', (bus) => once(bus, 'news')],
    [
      'on and off',
      (bus) =>
        bus.on('news', function listener() {
          bus.off('news', listener)
        }),
    ],
  ])('wakes many waiters through %s in steps that grow with their number', (_title, wait) => {
    const bus = bindCallbacks(new EventEmitter().setMaxListeners(0), 'on')
    for (let count = 0; count < 500; count++) runSession(() => void wait(bus))
    const lookups = vi.spyOn(WeakMap.prototype, 'get')
    bus.emit('news')
    const steps = lookups.mock.calls.length
    lookups.mockRestore()
    expect([steps < 500 * 20, bus.eventNames()]).toEqual([true, []])
  })

  it("removes the caller's own copy of a listener that several sessions added", () => {
    const bus = bindCallbacks(new EventEmitter(), 'on')
    const heard = []
    const listener = () => heard.push(currentSession().id)
    const [first, second] = [newSession(), newSession()]
    for (const session of [first, second]) session.run(() => bus.on('news', listener))
    first.run(() => bus.removeListener('news', listener))
    bus.emit('news')
    expect(heard).toEqual([second.id])
    for (const session of [first, second]) session.end()
  })

  it('works on an EventTarget, which holds a listener once', () => {
    const target = bindCallbacks(new EventTarget(), 'addEventListener')
    const listener = vi.fn(currentSession)
    runSession((session) => {
      for (const _time of [1, 2]) target.addEventListener('news', listener)
      runSession(() => target.dispatchEvent(new Event('news')))
      target.removeEventListener('news', listener)
      target.dispatchEvent(new Event('news'))
      expect(listener.mock.results.map(({ value }) => value.id)).toEqual([session.id])
    })
  })

  it('names what is wrong, and changes nothing', () => {
    const bus = new EventEmitter()
    expect(() => bindCallbacks(bus, 'on', 'push')).toThrow('it has no method "push"')
    expect(() => bindCallbacks(bus)).toThrow('no method was named')
    expect(() => bindCallbacks(null, 'on')).toThrow('an object or a function')
    expect(Object.hasOwn(bus, 'on')).toBe(false)
  })
})

describe('an observer', () => {
  function subject() {
    const observers = new Set()
    const methods = {
      subscribe: (observer) => void observers.add(observer),
      unsubscribe: (observer) => void observers.delete(observer),
      next: () => [...observers].map((observer) => observer.next()),
    }
    return bindCallbacks(methods, 'subscribe')
  }

  class Observer {
    #calls = 0
    next() {
      return [currentSession()?.id, ++this.#calls]
    }
  }

  it('is notified in the session that subscribed, also if requests share it or it is frozen', () => {
    const [events, observer] = [subject(), Object.freeze(new Observer())]
    const sessions = [newSession(), newSession()]
    for (const session of sessions) session.run(() => events.subscribe(observer))
    expect(runSession(events.next)).toEqual(sessions.map(({ id }, index) => [id, index + 1]))
    expect(observer.next()).toEqual([undefined, 3])
    for (const session of sessions) session.end()
  })

  it('can be removed by its own identity', () => {
    const [events, observer] = [subject(), new Observer()]
    runSession(() => events.subscribe(observer))
    events.unsubscribe(observer)
    expect(events.next()).toEqual([])
  })

  it('is not a job that happens to have a next method', () => {
    const job = [1].values()
    expect(bindCallbacks({ push: (given) => given }, 'push').push(job)).toBe(job)
  })
})

it('starts a frozen thenable in the session that it was bound to', async () => {
  const session = newSession()
  // biome-ignore lint/suspicious/noThenProperty: it is a thenable
  const frozen = Object.freeze({ then: (resolve) => resolve(currentSession()) })
  expect(await session.run(() => frozen)).toBe(session)
  session.end()
})
