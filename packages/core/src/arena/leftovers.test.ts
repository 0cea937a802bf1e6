// Ways in which reused memory could show one request another's data.
import { expect, it } from 'vitest'
import { deferred } from '../../../../test/support/helpers.js'
import { ReqCache, runSession } from '../index.js'

const nodeCache = () =>
  new ReqCache({
    strict: false,
    arena: {
      size: 4,
      create: () => ({ owner: null, child: null }),
      reset: (node) => void Object.assign(node, { owner: null, child: null }),
    },
  })

const failures = {
  'a failed prepare': (nodes, link) =>
    nodes.getOrNew(1, (root) => Promise.reject(link(root))).catch(() => {}),
  'an async prepare of getOrNewSync': (nodes, link) =>
    expect(() => nodes.getOrNewSync(1, async (root) => link(root))).toThrow('promise'),
  "keep, in another request's session": (nodes, link, stranger) => {
    const root = nodes.newObject()
    link(root)
    stranger(() => nodes.keep(root))
  },
}

it.each(Object.entries(failures))(
  'after %s, what the object links to is not lent again',
  async (_title, fail) => {
    const [nodes, linked] = [nodeCache(), deferred()]
    const stranger = runSession((session) => session.run.bind(session))
    await runSession(() =>
      fail(
        nodes,
        (root) => linked.resolve(Object.assign(root, { child: nodes.newObject() }).child),
        stranger,
      ),
    )
    const child = await linked.promise
    expect(runSession(() => Array.from({ length: 4 }, () => nodes.newObject()).includes(child))).toBe(false)
  },
)

it.each([0, 2, 50_000])(
  'an object that has taken a slab array since create is replaced, from a capacity of %i',
  (capacity) => {
    const create = (slab) => ({
      data: capacity > 0 ? slab.alloc(Float64Array, capacity) : [],
      resize(length) {
        if (length > this.data.length) this.data = slab.alloc(Float64Array, length)
        return this.data
      },
    })
    const vectors = new ReqCache({ strict: false, arena: { size: 1, create, reset() {} } })
    const use = (length) =>
      runSession(() => {
        const data = vectors.newObject().resize(length)
        return [data.includes(7), data.fill(7)][0]
      })
    expect([use(capacity + 2), use(capacity + 2), use(capacity), use(capacity)]).toEqual([
      false,
      false,
      false,
      false,
    ])
    expect(vectors.stats().arena.rejected).toBe(2)
  },
)
