import { setImmediate } from 'node:timers/promises'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { captureWarnings, deferred, seeded } from '../../../../test/support/helpers.js'
import {
  batched,
  invalidate,
  memoize,
  newSession,
  ReqCache,
  ReqLoader,
  runSession,
  uncached,
  writing,
} from '../index.js'
import { contextNow } from '../session/context.js'
import { holdTransaction, noteWrite, Transaction } from '../session/writes.js'

const inSession = (title, fn) => it(title, () => runSession(fn))
const write = () => writing(() => {})

const readers = Object.entries({
  getOrFetch(find, options) {
    const cache = new ReqCache(options)
    return (key) => cache.getOrFetch(key, find)
  },
  memoize,
  batched: (find, options) => batched((keys) => Promise.all(keys.map((key) => find(key))), options),
  ReqLoader(find, options) {
    const loader = new ReqLoader((keys) => Promise.all(keys.map((key) => find(key))), options)
    return (key) => loader.load(key)
  },
})

describe.each(readers)('%s', (_name, make) => {
  inSession('passes through under writing, and fetches again once it has settled or failed', async () => {
    let count = 0
    const read = make(() => ++count)
    const seen = [
      await read(1),
      await writing(async () => [await read(1), await read(1)]),
      await read(1),
      await read(1),
    ]
    await expect(writing(() => Promise.reject(new Error('failed')))).rejects.toThrow('failed')
    expect([...seen, await read(1)]).toEqual([1, [2, 3], 4, 4, 5])
  })

  inSession(
    'with ignoresWrites, keeps its value through writes and transactions, but not under uncached',
    async (session) => {
      let count = 0
      const read = make(async () => ++count, { ignoresWrites: true })
      const end = holdTransaction(session)
      const seen = [
        await writing(() => read(1)),
        await new Transaction(session).run(() => read(1)),
        await read(end() ?? 1),
      ]
      expect([...seen, await uncached(() => read(1))]).toEqual([1, 1, 1, 2])
    },
  )

  inSession("sees a job's write, and not that of another request", async () => {
    let count = 0
    const read = make(async () => ++count)
    await read(1)
    runSession(write)
    expect([await read(1), await read(strangerWrites() ?? 1)]).toEqual([2, 2])
  })
  const stranger = newSession()
  const strangerWrites = () => stranger.run(write)

  it('never gives a row from before a write, or from another transaction, under any interleaving', async () => {
    const operations =
      'read read read derived derived write invalidate begin commit rollback turn answer answer'.split(' ')
    const script = fc.array(fc.tuple(fc.constantFrom(...operations), fc.nat(2), fc.nat(1)), {
      minLength: 20,
      maxLength: 70,
    })
    const property = fc.asyncProperty(script, async (steps) => {
      const session = newSession()
      let version = 0
      const [unanswered, checks] = [[], []]
      // Branch 0 is the request itself. A row is its version, and the transaction that read it.
      const branches = [undefined, undefined, undefined]
      const find = () => {
        const row = { version, readIn: contextNow().region?.transaction }
        return new Promise((resolve) => unanswered.push(() => resolve(row)))
      }
      const read = make(find, { name: 'modelled' })
      const derived = memoize(async (key) => ({ ...(await read(key)) }))
      const check = (promise, transaction, least = version) =>
        checks.push(
          promise.then((row) =>
            expect([row.version >= least, row.readIn === transaction]).toEqual([true, true]),
          ),
        )
      const end = (who, isCommitted) => {
        if (branches[who] === undefined) return
        version++
        branches[who].end(isCommitted)
        branches[who] = undefined
      }
      const actions = {
        read: (who, key) => check(read(key), branches[who]),
        derived: (who, key) => check(derived(key), branches[who]),
        write: () => noteWrite(++version && session),
        invalidate: () => invalidate(++version && 'modelled'),
        begin: (who) => {
          if (who > 0) branches[who] ??= new Transaction(session)
        },
        commit: (who) => end(who, true),
        rollback: (who) => end(who, false),
        answer: (index) => unanswered.splice(index, 1)[0]?.(),
      }
      for (const [operation, who, key] of steps) {
        if (operation === 'turn') await setImmediate()
        else (branches[who] ?? session).run(() => actions[operation](who, key))
      }
      let isDone = false
      const all = Promise.all(checks).finally(() => {
        isDone = true
      })
      all.catch(() => {})
      while (!isDone) await setImmediate(unanswered.shift()?.())
      session.end()
      await all
    })
    await fc.assert(property, { ...seeded, numRuns: 150 })
  })
})

describe('after a write', () => {
  inSession('get sees what was put, also by an older fetch, and a call that can fetch does not', async () => {
    const cache = new ReqCache()
    cache.put('viewer', 'ann')
    await cache.getOrFetch('fetched', async () => 'old')
    const older = memoize(() => setImmediate().then(() => cache.put('late', 'old')))()
    expect(writing(() => [cache.get('viewer'), cache.get('fetched'), cache.size])).toEqual([
      'ann',
      undefined,
      1,
    ])
    await older
    expect([cache.get('viewer'), cache.get('late'), cache.exists('fetched'), cache.size]).toEqual([
      'ann',
      'old',
      false,
      2,
    ])
    cache.put('newer', 'put')
    expect(
      await Promise.all(['viewer', 'late', 'newer'].map((key) => cache.getOrFetch(key, () => 'new'))),
    ).toEqual(['new', 'new', 'put'])
  })

  inSession('a row is kept if it was asked for before that write, but sent after it', async () => {
    const load = batched(async (ids) => ids.map(() => ({})))
    const asked = load(1)
    write()
    expect(await asked).toBe(await load(1))
  })

  inSession('a primed row is fetched again, and an arena object stays', async () => {
    const load = batched(async (ids) => ids.map(() => 'new'))
    const objects = new ReqCache({ arena: { size: 2, create: () => ({}) } })
    const object = await objects.getOrNew(1, () => load.prime(1, 'old'))
    const older = memoize(() => setImmediate().then(() => load.prime(2, 'old')))()
    await write(await undefined)
    await older
    expect([await load(1), await load(2), objects.getOrNewSync(1, () => {}) === object]).toEqual([
      'new',
      'new',
      true,
    ])
  })
})

inSession(
  'a transaction sees what the request has put, and what it puts stays only if it commits',
  async (session) => {
    const cache = new ReqCache()
    cache.put('viewer', 'ann')
    const seen = [false, true].map((isCommitted) => {
      const transaction = new Transaction(session)
      const inside = transaction.run(() => cache.put('row', 'changed') ?? cache.get('viewer'))
      return [inside, cache.get('row'), transaction.end(isCommitted) ?? cache.get('row')]
    })
    expect(seen).toEqual([
      ['ann', undefined, undefined],
      ['ann', undefined, 'changed'],
    ])
  },
)

it('writing starts a lazy query once, and without a session only calls its function', async () => {
  let starts = 0
  // biome-ignore lint/suspicious/noThenProperty: it is a thenable
  const lazy = { then: (resolve) => resolve(++starts) }
  expect([writing(() => lazy) === lazy, await runSession(() => writing(() => lazy)), starts]).toEqual([
    true,
    1,
    1,
  ])
  expect(() => writing(Promise.resolve())).toThrow('writing() must be a function')
})

inSession('code that outlives its transaction gets and puts as the request does', (session) => {
  const [cache, transaction] = [new ReqCache(), new Transaction(session)]
  transaction.end(true)
  transaction.run(() => cache.put('viewer', 'ann'))
  expect(cache.get('viewer')).toBe('ann')
})

inSession('a transaction with no callback that is ended twice does not end another', (session) => {
  const read = memoize(() => ({}))
  const [endFirst, endSecond] = [holdTransaction(session), holdTransaction(session)]
  endFirst()
  endFirst()
  expect(read()).not.toBe(read())
  endSecond()
  expect(read()).toBe(read())
})

inSession('a function that calls itself keeps its other keys when one is deleted', () => {
  const nodeOf = memoize((depth) => ({ parent: depth > 0 && nodeOf(depth - 1) }))
  const { parent } = nodeOf(2)
  nodeOf.delete(2)
  expect(nodeOf(1)).toBe(parent)
})

describe.each([
  ['invalidate', () => invalidate('members')],
  ['clear', (members) => members.clear()],
  ['delete', (members) => members.delete(1)],
  ['put', (members) => members.put(1, false)],
])('%s', (_title, forget) => {
  it.each(['a miss', 'a hit'])('drops what was derived from %s, at any depth, and nothing else', (kind) =>
    runSession(async () => {
      let isMember = true
      const members = new ReqCache({ name: 'members' })
      const read = () => members.getOrFetch(1, async () => isMember)
      const can = memoize(read)
      const [page, other] = [batched(async (ids) => [await can(ids[0])]), memoize(() => ({}))]
      if (kind === 'a hit') await read()
      const [before, unrelated] = [await page(1), other()]
      isMember = false
      forget(members)
      expect([before, await page(1), other() === unrelated]).toEqual([true, false, true])
    }),
  )

  inSession('drops what was derived from get', async () => {
    const members = new ReqCache({ name: 'members' })
    await members.getOrFetch(1, async () => true)
    const can = memoize(() => members.get(1) === true)
    const before = can()
    forget(members)
    expect([before, can()]).toEqual([true, false])
  })

  it.each([
    ['in a session of its own', (read) => runSession(() => runSession(() => read(1)))],
    ['and which has since been evicted', (read) => read(1).finally(() => read(2))],
  ])('drops what was derived from a value that was read %s', (_how, readFirst) =>
    runSession(async () => {
      let isMember = true
      const members = new ReqCache({ name: 'members', maxSize: 1 })
      const read = (id) => members.getOrFetch(id, async () => isMember)
      const can = memoize(() => readFirst(read))
      await read(3)
      const before = await can()
      isMember = false
      forget(members)
      expect([before, await can()]).toEqual([true, false])
    }),
  )
})

it.each([
  ['clear', (load) => load.clear(), ['new', 'new']],
  ['delete, for its own key', (load) => load.delete(1), ['new', 'old']],
])('an older fetch primes nothing back after %s', (_title, forget, expected) =>
  runSession(async () => {
    const load = batched(async (ids) => ids.map(() => 'new'))
    const gate = deferred()
    const older = memoize(() => gate.promise.then(() => [1, 2].map((id) => load.prime(id, 'old'))))()
    gate.resolve(forget(load))
    await older
    expect(await Promise.all([1, 2].map(load))).toEqual(expected)
  }),
)

inSession('a fetch may delete a key and prime it', async () => {
  const load = batched(async (ids) => ids.map(() => 'fetched'))
  await memoize(async () => load.prime(1, load.delete(1) || 'primed'))()
  expect(await load(1)).toBe('primed')
})

inSession('trailing undefined arguments are no part of a key', async () => {
  for (const cached of [
    memoize(async (_id, _options) => ({})),
    batched((ids, _options) => ids.map(() => ({}))),
  ]) {
    expect(await cached(1, undefined)).toBe(await cached(1))
    expect(cached.delete(1)).toBe(true)
  }
})

it.each([
  ['name', (row) => Object.assign(row, { name: 'masked' })],
  ['added', (row) => Object.assign(row, { added: 1 })],
  ['tags.length', (row) => row.tags.push('b')],
  [undefined, () => {}],
])('strict mode warns once of a hit on a value whose field %s was changed', async (field, change) => {
  const warnings = captureWarnings()
  for (const strict of [true, false]) {
    const cache = new ReqCache({ name: 'people', strict })
    const read = () => cache.getOrFetch(1, async () => ({ name: 'ann', tags: ['a'] }))
    await runSession(() => read().then(change).then(read).then(read))
  }
  expect((await warnings()).map(({ message }) => message.split(' was ')[0])).toEqual(
    field ? [`"people" gave a value whose field "${field}"`] : [],
  )
})

it('strict mode warns of a get of a value that was changed since it was put', async () => {
  const warnings = captureWarnings()
  const cache = new ReqCache({ name: 'people', strict: true })
  runSession(() => {
    cache.put(1, { name: 'ann' })
    cache.get(1).name = 'masked'
    cache.get(1)
  })
  expect((await warnings()).map(({ message }) => message)).toEqual([expect.stringContaining('field "name"')])
})
