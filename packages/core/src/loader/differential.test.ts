import { setImmediate } from 'node:timers/promises'
import DataLoader from 'dataloader'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { seeded } from '../../../../test/support/helpers.js'
import { ReqLoader, runSession } from '../index.js'

const loaderSettings = fc.record({
  latency: fc.nat(2),
  options: fc.constantFrom(
    {},
    {},
    {},
    { maxBatchSize: 2 },
    { maxBatchSize: 3 },
    { batch: false },
    { cache: false },
  ),
})

const step = fc.record({
  operation: fc.constantFrom(
    'load',
    'load',
    'load',
    'load',
    'loadMany',
    'prime',
    'clear',
    'microtask',
    'turn',
  ),
  loader: fc.nat(2),
  offset: fc.nat(3),
})

/** Runs concurrent tasks in which each step's key comes from the value that the step before gave. */
async function run(Loader, settings, tasks) {
  let calls = 0
  const loaders = settings.map(
    ({ latency, options }) =>
      new Loader(async (keys) => {
        calls++
        for (let turn = 0; turn < latency; turn++) await setImmediate()
        return keys.map((key) => key * 5 + 1)
      }, options),
  )
  const runTask = async (steps) => {
    let value = 0
    for (const { operation, loader: index, offset } of steps) {
      const [loader, key] = [loaders[index], (value + offset) % 6]
      if (operation === 'load') value = await loader.load(key)
      else if (operation === 'loadMany') value = (await loader.loadMany([key, offset, key]))[2]
      else if (operation === 'prime') loader.prime(key, key * 5 + 1)
      else if (operation === 'clear') loader.clear(key)
      else await (operation === 'turn' ? setImmediate() : null)
    }
    return value
  }
  await setImmediate()
  return { values: await Promise.all(tasks.map(runTask)), calls }
}

it('gives the values that DataLoader gives, in no more batch calls', async () => {
  const program = [
    fc.tuple(loaderSettings, loaderSettings, loaderSettings),
    fc.array(fc.array(step, { minLength: 2, maxLength: 7 }), { minLength: 2, maxLength: 8 }),
  ]
  const property = fc.asyncProperty(...program, async (settings, tasks) => {
    const theirs = await run(DataLoader, settings, tasks)
    const ours = await runSession(() => run(ReqLoader, settings, tasks))
    expect(ours.values).toEqual(theirs.values)
    expect(ours.calls).toBeLessThanOrEqual(theirs.calls)
  })
  await fc.assert(property, { ...seeded, numRuns: 3000 })
})
