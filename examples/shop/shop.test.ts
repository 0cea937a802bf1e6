import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'

const { TEST_DATABASE_URL } = process.env
const databases = [TEST_DATABASE_URL ? ['PostgreSQL server', TEST_DATABASE_URL] : ['PGlite', '']]

describe.each(databases)('the shop on %s', (kind, databaseUrl) => {
  let shop

  beforeAll(async () => {
    vi.resetModules().stubEnv('DATABASE_URL', databaseUrl)
    const modules = ['data/database', 'data/reads', 'http/serve', 'services/recommendations', 'services/shop']
    shop = {}
    for (const name of modules) Object.assign(shop, await import(/* @vite-ignore */ `./${name}.js`))
    expect(shop.database.kind).toBe(kind)
  })
  afterAll(() => shop.database.close())

  async function client(framework, reads = 'batched', options = {}) {
    const sessions = reads !== 'uncached'
    const services = new shop.Shop(shop[reads], sessions ? shop.pooledCandidate : shop.freshCandidate)
    const { server, url } = await shop.serve(framework, services, { sessions, ...options })
    onTestFinished(() => void server.close().closeAllConnections())
    return async (path, { user = '1', method, body, type = 'application/json' } = {}) => {
      const before = shop.database.queries
      const headers = { ...(user && { 'x-user-id': user }), ...(body && { 'content-type': type }) }
      const response = await fetch(url + path, { method, body, headers })
      const bytes = Buffer.from(await response.arrayBuffer())
      return { status: response.status, bytes, text: String(bytes), queries: shop.database.queries - before }
    }
  }

  it('creates tables in its own schema only', async () => {
    // The benchmarks and the soak may have used the same server.
    const sql = `select distinct schemaname from pg_tables
      where schemaname not in ('pg_catalog', 'information_schema', 'reqcache_bench', 'reqcache_soak')`
    expect(await shop.database.query(sql)).toEqual([{ schemaname: 'reqcache_shop' }])
  })

  it('logs hit ratios with the request id on Fastify', async () => {
    const lines = []
    const call = await client('Fastify', 'batched', {
      logger: { stream: { write: (line) => lines.push(JSON.parse(line)) } },
    })
    await call('/orders/1')
    const hitRatios = { users: 0.75, tenants: 0.75, products: 2 / 3 }
    await expect
      .poll(() => lines.at(-1))
      .toMatchObject({ requestId: 'req-1', outcome: 'completed', hitRatios })
  })

  describe.each(['Express', 'Fastify'])('behind %s', (framework) => {
    it.each([
      ['/orders/1', '1', [39, 13, 4]],
      ['/orders/31', '31', [129, 43, 4]],
      ['/recommendations', '7', [10, 8, 4]],
    ])('answers %s alike with fewer queries', async (path, user, queries) => {
      const answers = []
      for (const reads of ['uncached', 'cached', 'batched'])
        answers.push(await (await client(framework, reads))(path, { user }))
      expect(answers).toMatchObject(
        queries.map((count) => ({ status: 200, text: answers[0].text, queries: count })),
      )
    })

    it('recommends the same from every kind of memory', async () => {
      const call = await client(framework)
      const { text } = await call('/recommendations?memory=fresh')
      for (const memory of ['default', 'reuse', 'reuse']) {
        expect(await call(`/recommendations?memory=${memory}`)).toMatchObject({ status: 200, text })
      }
    })

    it('prices an order', async () => {
      // Order 40 has one line: 2 of product 1470 at 49.90, with no discount and 20% tax.
      expect(JSON.parse((await (await client(framework))('/orders/40', { user: '40' })).text)).toMatchObject({
        lines: [{ product: 'Product 1470', quantity: 2, price: '99.80 USD' }],
        total: '119.76 USD',
      })
    })

    it('reads its own write with no further query, and stores text as text', async () => {
      const name = `${framework}'); drop table reqcache_shop.users; --`
      const call = await client(framework)
      const { text, queries } = await call('/me', {
        user: '9',
        method: 'PATCH',
        body: JSON.stringify({ name }),
      })
      expect([JSON.parse(text).user.name, queries]).toEqual([name, 3])
      expect(JSON.parse((await call('/orders/9', { user: '9' })).text).viewer).toBe(name)
    })

    const upload = (body, user = '2') => ({ user, method: 'POST', type: 'application/octet-stream', body })

    it('exports a price list and takes it back, whole or not at all', async () => {
      const call = await client(framework)
      const { bytes } = await call('/prices', { user: '2' })
      expect((await call('/prices', upload(Buffer.of(2, 0, 5, 1, 0, 5)))).status).toBe(400)
      expect((await call('/prices', { user: '2' })).bytes.equals(bytes)).toBe(true)
      expect((await call('/prices', upload(Buffer.of(2, 0, 5)))).text).toBe('{"updated":1}')
      expect((await call('/prices', { user: '2' })).bytes.subarray(0, 12)).toEqual(
        Buffer.from('\x02\x09Product 2\x05'),
      )
      expect((await call('/prices', upload(bytes))).text).toBe('{"updated":1000}')
    })

    it.each([
      ['/orders/abc', {}, 400, 'The order id must be'],
      ['/orders/99999999999', {}, 400, 'The order id must be'],
      ['/orders/999', {}, 404, 'no order 999'],
      ['/orders/2', {}, 403, 'may not see order 2'],
      ['/orders/1', { user: '' }, 401, 'x-user-id'],
      ['/orders/1', { user: '1 or 1=1' }, 400, 'x-user-id must be'],
      ['/orders/1', { user: '999' }, 404, 'no user 999'],
      ['/me', { method: 'PATCH', body: '{' }, 400, 'JSON'],
      ['/me', { method: 'PATCH', body: '{"name":"a\\u0000"}' }, 400, 'printable'],
      ['/me', { method: 'PATCH' }, 400, 'name'],
      ['/prices', { user: '6' }, 403, 'admin'],
      ['/prices', { ...upload('x'), type: 'image/png' }, 415, 'octet-stream'],
      ['/prices', upload(Buffer.of(2, 9)), 400, 'At offset 1'],
      ['/prices', upload(Buffer.alloc(1024 * 1024 + 1)), 413, 'limit of 1048576'],
      ['/recommendations?memory=constructor', {}, 400, 'fresh, default or reuse'],
      ['/nowhere', {}, 404, 'No such route'],
    ])('refuses bad request %# to %s', async (path, request, status, cause) => {
      const answer = await (await client(framework))(path, request)
      expect([answer.status, JSON.parse(answer.text).error]).toEqual([status, expect.stringContaining(cause)])
    })

    it('serves /metrics', async () => {
      const call = await client(framework)
      await call('/orders/1')
      expect((await call('/metrics')).text).toMatch(/^reqcache_hits_total\{cache="users"\} [1-9]/m)
    })
  })
})
