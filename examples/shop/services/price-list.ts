import type { Readable } from 'node:stream'
import { ByteArena, ByteReadError, ByteReader, type ByteWriter } from '@reqcache/core/bytes'
import { productsOf, setPrices } from '../data/queries.js'
import { HttpError, MAX_INT } from './input.js'

// A price list is a run of records: product id (varint), name (prefixed string), cents (varint).

// `bypass`, because the demo's uncached server has no sessions.
const bytes = new ByteArena({ name: 'price-lists', preallocate: 4, outsideSession: 'bypass' })

export async function exportPrices(tenantId: number): Promise<ByteWriter> {
  const writer = bytes.writer()
  for (const { id, name, priceCents } of await productsOf(tenantId)) {
    writer.writeVarint(id).writePrefixedString(name).writeVarint(priceCents)
  }
  return writer
}

export async function importPrices(tenantId: number, upload: Readable): Promise<{ updated: number }> {
  const { ids, prices } = parse(await bytes.readAll(upload, { limit: 1024 * 1024 }))
  const updated = await setPrices(tenantId, ids, prices)
  if (updated === ids.length) return { updated }
  throw new HttpError(
    400,
    "The price list repeats a product or has one that is not this shop's. Nothing was changed.",
  )
}

function parse(body: Buffer): { ids: number[]; prices: number[] } {
  const reader = new ByteReader(body)
  const ids: number[] = []
  const prices: number[] = []
  const readInt = (): number => {
    const { offset } = reader
    const value = reader.readVarint()
    if (value > MAX_INT) throw new ByteReadError(`a number is above ${MAX_INT}`, offset)
    return value
  }
  try {
    while (reader.remaining > 0) {
      ids.push(readInt())
      reader.readPrefixedString(400)
      prices.push(readInt())
    }
  } catch (error) {
    throw error instanceof ByteReadError
      ? new HttpError(400, `The price list is malformed. ${error.message}`)
      : error
  }
  return { ids, prices }
}
