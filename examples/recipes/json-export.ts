// A large JSON export, written row by row with backpressure, that leaves out fields by path.
import { createServer, type ServerResponse } from 'node:http'
import { ByteArena } from '@reqcache/core/bytes'
import { attachSessions } from '@reqcache/core/http'
import { announce, host, port } from './address.js'

const FLUSH_AT = 64 * 1024
const ORDERS = 200_000

const bytes = new ByteArena({ name: 'exports' })

/** A copy of `value` without what `paths` name. A step of `*` is any index or field. */
function without(value: unknown, paths: string[][]): unknown {
  if (paths.length === 0 || typeof value !== 'object' || value === null) return value
  if ('toJSON' in value && typeof value.toJSON === 'function') return without(value.toJSON(), paths)
  const kept = Object.entries(value).flatMap(([key, item]) => {
    const below = paths.filter(([step]) => step === key || step === '*').map((path) => path.slice(1))
    return below.some((path) => path.length === 0) ? [] : [[key, without(item, below)] as const]
  })
  return Array.isArray(value) ? kept.map(([, item]) => item) : Object.fromEntries(kept)
}

/** One writer is filled and emptied again and again, so memory stays at one flush however many rows there are. */
async function exportRows(rows: AsyncIterable<unknown>, omit: string[], res: ServerResponse): Promise<void> {
  const paths = omit.map((path) => path.split('/'))
  const writer = bytes.writer().writeString('[')
  let separator = ''
  for await (const row of rows) {
    writer.writeString(separator).writeJSON(without(row, paths))
    separator = ','
    if (writer.length < FLUSH_AT) continue
    // The client has left. Leaving the loop closes the cursor.
    if (!(await writer.writeTo(res))) return
    writer.truncate(0)
  }
  await writer.writeString(']').writeTo(res)
}

/** Stands for a database cursor. */
async function* orders(): AsyncGenerator<object> {
  let id = 0
  try {
    while (id < ORDERS)
      yield {
        id: ++id,
        cost: 'kept',
        at: new Date(0),
        items: [
          { sku: 'tea', cost: 1 },
          { sku: 'milk', cost: 2 },
        ],
        notes: 'internal',
      }
  } finally {
    console.log(`Read ${id} orders, in at most ${bytes.stats().highWater} bytes.`)
  }
}

const server = createServer((_req, res) => {
  res.setHeader('content-type', 'application/json')
  // A failure cuts the response off, so that no client takes a part for the whole.
  exportRows(orders(), ['items/*/cost', 'notes'], res).then(
    () => res.end(),
    (error) => res.destroy(error),
  )
})

attachSessions(server).listen(port, host, () => announce(server, '/'))
