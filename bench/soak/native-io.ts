// Native writes that nobody awaits. Each is read back, and must hold its own request's id throughout.
import { once } from 'node:events'
import { mkdtempSync, openSync, readSync, rmSync, write } from 'node:fs'
import { type AddressInfo, connect, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gunzipSync, gzip } from 'node:zlib'
import { check, type Memory } from './stamps.js'

const RECORD = 64
const FILE_SLOTS = 4096

export function checkBytes(bytes: Buffer, id: number): void {
  check(
    bytes.length >= RECORD &&
      bytes.equals(Buffer.alloc(bytes.length, new Uint8Array(Uint32Array.of(id).buffer))),
    true,
  )
}

export function zip({ buffer, id }: Memory): void {
  gzip(buffer, (_error, zipped) => checkBytes(gunzipSync(zipped), id))
}

const folder = mkdtempSync(join(tmpdir(), 'reqcache-soak-'))
const file = openSync(join(folder, 'records'), 'w+')
rmSync(folder, { recursive: true })
let lastSlot = 0

export function writeFile({ buffer, id }: Memory): void {
  const position = (lastSlot++ % FILE_SLOTS) * RECORD
  write(file, buffer, 0, RECORD, position, () => {
    const stored = Buffer.alloc(RECORD)
    readSync(file, stored, 0, RECORD, position)
    checkBytes(stored, id)
  })
}

const sent: number[] = []
const sink = createServer((incoming) =>
  incoming.on('readable', () => {
    for (let record = incoming.read(RECORD); record !== null; record = incoming.read(RECORD)) {
      checkBytes(record, sent.shift() as number)
    }
  }),
)
await once(sink.listen(0, '127.0.0.1'), 'listening')
const socket = connect((sink.address() as AddressInfo).port, '127.0.0.1')

export function writeSocket({ buffer, id }: Memory): void {
  sent.push(id)
  // Corked, as a congested socket is: it holds the memory until after the response.
  socket.cork()
  socket.write(buffer.subarray(0, RECORD))
  setTimeout(() => socket.uncork(), 2)
}
