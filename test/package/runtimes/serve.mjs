import handler from './handler.mjs'

const { Bun, Deno } = globalThis
const address = { hostname: '127.0.0.1', port: 0 }
const port = Bun
  ? Bun.serve({
      ...address,
      ...handler,
      error: ({ code }) => new Response(null, { status: code === 'ENOENT' ? 404 : 500 }),
    }).port
  : Deno.serve({ ...address, onListen() {} }, handler.fetch).addr.port
console.log(`http://127.0.0.1:${port}`)
