import { describe, expect, it } from 'vitest'
import { isCollected } from '../../../../test/support/helpers.js'
import { batched, newSession, peers, runSession, treatAsStream, uncached, writing } from '../index.js'

const inSession = (title, fn) => it(title, () => runSession(fn))
const rowsOf = (count, from = 0) => Array.from({ length: count }, (_, index) => ({ id: from + index }))

function loader(options, check = () => {}) {
  const batches = []
  const byId = batched(
    async (ids, ..._args) => {
      check(batches[batches.push(ids) - 1])
      return ids.map((id) => ({ id }))
    },
    { keyBy: ({ id }) => id, ...options },
  )
  return { byId, batches, related: byId.via((row) => row.id) }
}

async function loop(rows, visit) {
  for (const row of rows) expect(await visit(row)).toEqual({ id: row.id })
}

inSession('nested loops send one query for each level', async () => {
  const { related, batches } = loader()
  const comments = batched(
    async (ids) => ids.flatMap((post) => rowsOf(2, 10 * post).map((row) => ({ ...row, post }))),
    {
      groupBy: ({ post }) => post,
    },
  )
  const commentsOf = comments.via((post) => post.id)
  for (const post of peers(rowsOf(3, 1))) await loop([post, ...(await commentsOf(post))], related)
  expect([batches.map(String), comments.stats().fetches]).toEqual([['1,2,3', '10,11,20,21,30,31'], 1])
})

inSession('the rows of one batch are peers, unless they are in a list that peers was given', async () => {
  const [found, listed] = [rowsOf(3), rowsOf(3, 3)]
  const find = batched(async (ids) => ids.map((id) => [...found, ...listed][id]))
  const { related, batches } = loader()
  peers(listed)
  await Promise.all([0, 1, 2, 3].map(find))
  await loop([...listed, ...found], related)
  expect(batches.map(String)).toEqual(['3,4,5', '0,1,2'])
})

inSession('a hit takes nothing along', async () => {
  const { byId, related, batches } = loader()
  await byId(0)
  await Promise.all([byId(9), related(peers(rowsOf(3))[0])])
  expect(batches).toEqual([[0], [9]])
})

inSession('a batch that peers have filled takes no further key', async () => {
  const { related, batches } = loader({ maxBatchSize: 3 })
  await Promise.all(peers(rowsOf(6)).map(related))
  expect(batches.map(String)).toEqual(['0,1,2', '3,4,5'])
})

inSession('peers from before a write are fetched again, and maxSize still holds', async () => {
  const { byId, related, batches } = loader({ maxSize: 4 })
  await Promise.all([9, 0, 1, 2, 3].map(byId))
  writing(() => {})
  await loop(peers(rowsOf(2)), related)
  for (const id of [4, 5, 6, 7, 8, 4]) await byId(id)
  expect(batches.slice(1).map(String)).toEqual(['0,1', '4', '5', '6', '7', '8', '4'])
})

inSession('shares entries with its loader, works in map, and sends nothing for a null key', async () => {
  const { byId, related, batches } = loader()
  await byId(1)
  const rows = Object.freeze([...rowsOf(3), { id: null }, {}].map(Object.freeze))
  expect(peers(rows)).toBe(rows)
  expect([await Promise.all(rows.map(related)), batches]).toEqual([
    [...rowsOf(3), undefined, undefined],
    [[1], [0, 2]],
  ])
  expect(await batched(() => [], { groupBy: String }).via(() => null)({})).toEqual([])
})

it.each([
  [{ maxBatchSize: 3 }, [4, 5, 0]],
  [{ maxSize: 4 }, [4, 5]],
  [{ maxSize: 0 }, [4]],
  [{ maxAgeMs: 0 }, [4]],
])('with %o, a miss takes along %j, from its row and round', (options, keys) =>
  runSession(async () => {
    const { related, batches } = loader(options)
    await related(peers(rowsOf(6))[4])
    expect(batches).toEqual([keys])
  }),
)

it.each([
  ['forwards', (rows) => rows],
  ['backwards', (rows) => rows.toReversed()],
])('a loop that goes %s through more rows than the cache holds keeps its batches', (_title, inOrder) =>
  runSession(async () => {
    const { related, batches } = loader({ maxSize: 40 })
    await loop(inOrder(peers(rowsOf(400))), related)
    expect(batches.length).toBeLessThanOrEqual(400 / 20 + 1)
  }),
)

it.each([
  ['writes', ({ related }, row) => related(row).finally(() => writing(() => {}))],
  ['changes its argument', ({ related }, row) => related(row, { after: row.id })],
])('a loop that %s stays linear', (_title, visit) =>
  runSession(async () => {
    const made = loader({ maxBatchSize: 50 })
    await loop(peers(rowsOf(400)), (row) => visit(made, row))
    expect(made.batches.flat().length).toBeLessThanOrEqual(4 * 400)
  }),
)

inSession('a loop that makes its relation anew for each row, and writes, stays linear too', async () => {
  const { byId, batches } = loader()
  await loop(peers(rowsOf(400)), (row) =>
    byId
      .via(({ id }) => id)(row)
      .finally(() => writing(() => {})),
  )
  expect(batches.flat().length).toBeLessThan(40 * 400)
})

describe('a peer never harms the caller', () => {
  inSession('if its key cannot be read', async () => {
    const { related, batches } = loader()
    const rows = peers([{ id: 1 }, null, { id: 2 }])
    await loop([rows[0], rows[2]], related)
    await expect(related(null)).rejects.toThrow(TypeError)
    expect(batches).toEqual([[1, 2]])
  })

  inSession('if it fails the batch, and that list is not taken along again', async () => {
    const { related, batches } = loader({}, (ids) => expect(ids).not.toContain(3))
    const rows = peers(rowsOf(4))
    await Promise.all(rows.slice(0, 2).map(related))
    await related(rows[2])
    await expect(related(rows[3])).rejects.toThrow()
    expect(batches.map(String)).toEqual(['0,1,2,3', '0,1', '2', '3'])
  })

  inSession('if it gets an error of its own, which nobody handles', async () => {
    const values = [1, new Error('none'), Promise.reject(new Error('later'))]
    values[2].catch(() => {})
    const related = batched((ids) => ids.map((id) => values[id])).via((row) => row.id)
    expect(await related(peers(rowsOf(3))[0])).toBe(1)
  })
})

it.each([
  ['under uncached', uncached],
  ['under writing', writing],
  ['in a stream', (fn) => treatAsStream() ?? fn()],
  ['in another session', runSession],
])('nothing is taken along %s', (_title, within) =>
  runSession(async () => {
    const [{ related, batches }, rows] = [loader(), peers(rowsOf(3))]
    await within(() => related(rows[0]))
    expect(batches).toEqual([[0]])
  }),
)

inSession('rows stay peers while the loop uses its list up, and ids may be rows', async () => {
  const { byId, related, batches } = loader({ maxBatchSize: 2 })
  for (const rows = peers(rowsOf(4)); rows.length > 0; ) await related(rows.shift())
  const direct = byId.via((id) => id)
  for (const id of peers([7, 8])) await direct(id)
  expect(batches.map(String)).toEqual(['0,1', '2,3', '7,8'])
})

it('an export in pages lets go of its early rows, and a long list stays peers', async () => {
  const [{ related, batches }, session] = [loader({ maxSize: 2000 }), newSession()]
  const long = session.run(() => peers(rowsOf(15_000)))
  const early = session.run(() => new WeakRef(peers(rowsOf(1000))[0]))
  await session.run(async () => {
    for (const row of long) if ((await related(row)).id % 500 === 0) peers(rowsOf(1000))
  })
  expect([batches.length, await isCollected(early), session.ended]).toEqual([15, true, false])
  session.end()
})

it('refuses what is no list or no function, and a key that is a promise', async () => {
  expect(() => peers(Promise.resolve([]))).toThrow('peers(await')
  expect(() => loader().byId.via('id')).toThrow('via() must be a function')
  await expect(runSession(() => loader().byId.via(async () => 1)({}))).rejects.toThrow('returned a promise')
})
