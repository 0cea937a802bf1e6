import { AsyncLocalStorage } from 'node:async_hooks'
import { setImmediate } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { seeded } from '../../../../test/support/helpers.js'
import { batched, currentSession, invalidate, runSession, treatAsStream, uncached } from '../index.js'

const small = fc.nat(2)
const step = fc.record({
  kind: fc.constantFrom('load', 'load', 'load', 'load', 'uncached', 'write', 'delete', 'turn', 'turn'),
  session: fc.nat(1),
  fn: small,
  key: fc.nat(5),
  argument: fc.nat(1),
  tenant: fc.nat(1),
})
/** What each batch does before it answers, in turn. `calls` may close a cycle. */
const behaviour = fc.record({
  turns: small,
  fails: fc.nat(7),
  calls: fc.option(fc.tuple(small, fc.nat(5)), { freq: 2 }),
})

const SHAPES = [{ keyBy: ({ key }) => key }, { groupBy: ({ key }) => key }, {}]

it("gives every call its own key's, argument's, scope's and session's row, no older than the last write, and none hangs", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(step, { minLength: 10, maxLength: 50 }),
      fc.array(behaviour, { minLength: 1, maxLength: 6 }),
      fc.record({ maxBatchSize: fc.constantFrom(2, 1000), maxSize: fc.constantFrom(1, 100) }),
      fc.boolean(),
      async (steps, behaviours, options, isStream) => {
        const tenants = new AsyncLocalStorage()
        const wrong = []
        const calls = []
        let [version, sent] = [0, 0]
        const fns = SHAPES.map((shape, fn) =>
          batched(
            async (keys, { argument }) => {
              const { turns, fails, calls: inner } = behaviours[sent++ % behaviours.length]
              const own = { fn, argument, tenant: tenants.getStore(), session: currentSession().id }
              const rows = keys.map((key) => ({ ...own, key, version }))
              if (new Set(keys).size < keys.length || keys.length > options.maxBatchSize) wrong.push(keys)
              for (let turn = 0; turn < turns; turn++) await setImmediate()
              // Under `uncached`, a cycle would go round as it does with no cache.
              if (inner !== null && sent < 200) await load(...inner, argument)
              if (fails === 7) throw new Error('failed')
              return fn === 2 ? rows : rows.toReversed()
            },
            // No timer may be what ends a wait.
            { ...shape, ...options, maxWaitMs: 600_000, scope: () => tenants.getStore() },
          ),
        )
        async function load(fn, key, argument) {
          const expected = { fn, argument, tenant: tenants.getStore(), session: currentSession().id, key }
          const atCall = version
          const [{ version: read, ...row }] = [await fns[fn](key, { argument })].flat()
          if (read < atCall || JSON.stringify(row) !== JSON.stringify(expected))
            wrong.push({ row, expected, read, atCall })
        }
        const tolerate = (error) =>
          error.message === 'failed' || error.code === 'REQCACHE_CYCLE' || wrong.push(error)

        await runSession((outer) =>
          runSession(async (inner) => {
            if (isStream) treatAsStream()
            for (const { kind, session, fn, key, argument, tenant } of steps) {
              const call = () => calls.push(load(fn, key, argument).catch(tolerate))
              const actions = {
                load: call,
                uncached: () => uncached(call),
                write: () => ++version && inner.run(invalidate),
                delete: () => fns[fn].delete(key, { argument }),
              }
              if (kind === 'turn') await setImmediate()
              else [outer, inner][session].run(() => tenants.run(tenant, actions[kind]))
            }
            await Promise.all(calls)
          }),
        )
        expect(wrong).toEqual([])
      },
    ),
    seeded,
  ))
