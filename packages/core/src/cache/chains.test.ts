import { setImmediate } from 'node:timers/promises'
import fc from 'fast-check'
import { beforeEach, describe, expect, it } from 'vitest'
import { captureWarnings, seeded } from '../../../../test/support/helpers.js'
import { batched, memoize, runSession } from '../index.js'

// The branches that a rejection leaves behind make late calls.
beforeEach(() => void captureWarnings())

const CYCLE = 'REQCACHE_CYCLE'
const range = (count) => [...Array(count).keys()]
/** Every number below `count`, with no two neighbours close together. */
const scattered = (count) => range(count).map((index) => (index * 101) % count)
const chain = (id) => (id === 0 ? [] : [id - 1])

/** Each step of a search for a cycle adds one flight to a set. */
async function stepsOf(work) {
  const { add } = Set.prototype
  let steps = 0
  Set.prototype.add = function counted(value) {
    steps++
    return add.call(this, value)
  }
  try {
    await work()
  } finally {
    Set.prototype.add = add
  }
  return steps
}

describe.each([
  ['directly', (load) => load],
  ['through memoize', (load) => memoize((id) => load(id))],
  [
    'through a second loader',
    (load, options) => batched((ids) => Promise.all(ids.map((id) => load(id))), options),
  ],
])('rows that each load their parents %s', (_title, wrap) => {
  function comments(parentsOf, options) {
    const sent = { keys: 0 }
    const find = async (id) =>
      Math.max(-1, ...(await Promise.all(parentsOf(id).map((each) => depthOf(each))))) + 1
    const load = batched(async (ids) => {
      sent.keys += ids.length
      await setImmediate()
      return Promise.all(ids.map(find))
    }, options)
    const depthOf = wrap(load, { maxWaitMs: options?.maxWaitMs })
    const all = (ids) => runSession(() => Promise.all(ids.map((id) => depthOf(id)))).catch(({ code }) => code)
    return { sent, all }
  }

  it('are answered in a chain, for a number of keys in proportion to its length', async () => {
    const { sent, all } = comments(chain)
    expect(await all(range(300))).toEqual(range(300))
    expect(sent.keys).toBeLessThan(20 * 300)
  })

  it('are refused in a ring, as cheaply', async () => {
    const { sent, all } = comments((id) => [(id + 1) % 200])
    expect(await all(range(200))).toBe(CYCLE)
    expect(sent.keys).toBeLessThan(25 * 200)
  })

  it.each([
    ['chain', () => chain, scattered],
    ['ring', (count) => (id) => [(id + 1) % count], () => CYCLE],
  ])(
    'take steps in proportion to the length of a %s that spans several batches',
    async (_name, links, answer) => {
      const stepsFor = (count) =>
        stepsOf(async () => {
          // With a wait, the machine's speed would decide which keys share a batch.
          const { all } = comments(links(count), { maxBatchSize: count / 3, maxWaitMs: 0 })
          expect(await all(scattered(count))).toEqual(answer(count))
        })
      const [short, long] = [await stepsFor(150), await stepsFor(600)]
      expect(long / short).toBeLessThan(6)
    },
  )

  it('are answered in any deep graph, unless it has a cycle', async () => {
    const graph = fc.record({
      further: fc.array(fc.nat(5), { minLength: 40, maxLength: 40 }),
      asked: fc.shuffledSubarray(range(40), { minLength: 25 }),
      maxBatchSize: fc.integer({ min: 2, max: 40 }),
      hasCycle: fc.boolean(),
    })
    const property = fc.asyncProperty(graph, async ({ further, asked, maxBatchSize, hasCycle }) => {
      const ofFirst = hasCycle ? [20 + further[0]] : []
      const parentsOf = (id) => (id === 0 ? ofFirst : [id - 1, Math.max(0, id - 1 - further[id])])
      expect(await comments(parentsOf, { maxBatchSize }).all(asked)).toEqual(hasCycle ? CYCLE : asked)
    })
    await fc.assert(property, { ...seeded, numRuns: 20 })
  })
})
