import { expect, it } from 'vitest'
import { startServer } from '../../test/support/processes.js'

it.each([
  ['express', (id) => [`/users/${id}/2026`, { last: 'Sales of 2025', january: 2 * id, next: 'Draft' }]],
  ['fastify', (id) => [`/carts/${id}/eur`, { cart: `Cart ${id}`, prices: [1, 2, 3], wishes: 'Empty' }]],
])('%s: each request asks the database once, and the hooks count it', async (name, page) => {
  const { url } = await startServer([`examples/dist/basic/${name}.js`])
  const get = async (path) => (await fetch(url + path)).json()
  const pages = [7, 7, 8].map(page)
  expect(await Promise.all(pages.map(([path]) => get(path)))).toEqual(pages.map(([, body]) => body))
  expect(await get('/counts')).toEqual({
    queries: 3,
    cacheHits: 6,
    cacheMisses: 6,
    poolHits: 6,
    poolMisses: 0,
  })
})
