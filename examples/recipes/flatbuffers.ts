// A Builder owns a buffer and is costly to make, which is where an arena pays.
import { ReqCache, runSession } from '@reqcache/core'
import { Builder, ByteBuffer } from 'flatbuffers'

const builders = new ReqCache({
  name: 'builders',
  arena: {
    size: 1,
    create: () => new Builder(4096),
    reset(builder) {
      // clear() only rewinds. The bytes are one request's data, so they go too.
      builder.dataBuffer().bytes().fill(0)
      builder.clear()
    },
    reusable: (builder) => builder.dataBuffer().capacity() <= 64 * 1024,
  },
})

/** Encodes `table Note { text: string }`. The result is valid until the session ends. */
function encodeNote(text: string): Uint8Array {
  const builder = builders.newObject()
  const offset = builder.createString(text)
  builder.startObject(1)
  builder.addFieldOffset(0, offset, 0)
  builder.finish(builder.endObject())
  return builder.asUint8Array()
}

function decodeNote(bytes: Uint8Array): string {
  const buffer = new ByteBuffer(bytes)
  const table = buffer.readInt32(0)
  return String(buffer.__string(table + buffer.__offset(table, 4)))
}

for (const text of ['a first note', 'second', 'x'.repeat(100_000), 'last']) {
  const intact = runSession(() => decodeNote(encodeNote(text)) === text)
  const { created, rejected } = builders.stats().arena ?? {}
  console.log(
    `${text.length} characters, intact: ${intact}, builders created: ${created}, rejected: ${rejected}`,
  )
}
