import { once } from 'node:events'
import { PassThrough, Readable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import { createGunzip, gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { runSession } from '../../index.js'
import { BodyIncompleteError, BodyTooLargeError, ByteArena } from '../index.js'

const read = (stream, limit = 100, options = {}) =>
  runSession(async () => (await new ByteArena(options).readAll(stream, { limit })).toString())

const holding = (text, options) => {
  const stream = new PassThrough(options)
  stream.write(text)
  return stream
}

describe('a Node.js stream', () => {
  it('is joined from any number of pieces, up to the limit exactly', async () => {
    const pieces = Array.from({ length: 1000 }, (_, index) => String(index % 10))
    expect(await read(Readable.from(pieces), 1000)).toBe(pieces.join(''))
    expect(await read(Readable.from([]), 0)).toBe('')
  })

  it.each([
    [100, {}],
    [1e9, { maxBytes: 100 }],
  ])('that is endless is paused at a limit of %i with %j', async (limit, options) => {
    const endless = new Readable({ read: () => endless.push('0123456789') })
    const error = await read(endless, limit, options).catch((reason) => reason)
    expect(error).toBeInstanceOf(BodyTooLargeError)
    await setImmediate()
    expect([error.status, error.message, endless.readableFlowing]).toEqual([
      413,
      expect.stringContaining('100 bytes'),
      false,
    ])
  })

  it.each([
    ['is paused', (stream) => stream.pause()],
    ['is paused meanwhile', (stream) => process.nextTick(() => stream.pause())],
    [
      'has a readable listener that has fired',
      (stream) =>
        once(
          stream.on('readable', () => {}),
          'readable',
        ),
    ],
    ['is read by another listener too', (stream) => void stream.on('readable', () => stream.read())],
    ['is piped elsewhere too', (stream) => void stream.pipe(new PassThrough())],
    ['decodes as UTF-8', (stream) => stream.setEncoding('utf8')],
    ['decodes as base64', (stream) => stream.setEncoding('base64')],
  ])('that %s is read whole', async (_title, prepare) => {
    const stream = holding('né')
    const waiting = prepare(stream)
    if (waiting instanceof Promise) await waiting
    const reading = read(stream)
    await setImmediate()
    stream.end('e')
    expect(await reading).toBe('née')
  })

  it.each([
    ['was partly read', (stream) => stream.read(1), 'partly read'],
    ['was left flowing', (stream) => setImmediate(stream.resume()), 'partly read'],
    ['was read to its end', (stream) => stream.end().toArray(), 'body parser'],
    [
      'has lost bytes to its encoding',
      (stream) => stream.setEncoding('utf8').end(Buffer.of(0xff)),
      'setEncoding',
    ],
    ['has lost its odd last byte', (stream) => stream.setEncoding('utf16le').end(), 'setEncoding'],
    ['was destroyed with its end unread', (stream) => stream.end().destroy(), 'before the whole body'],
    ['has failed', (stream) => once(stream.destroy(new Error('disk')), 'error'), 'disk'],
  ])('that %s is refused', async (_title, prepare, cause) => {
    const stream = holding('abc')
    await prepare(stream)
    await expect(read(stream)).rejects.toThrow(cause)
  })

  it.each([{}, { emitClose: false }])('that is destroyed meanwhile is refused (%o)', async (options) => {
    const stream = holding('abc', options)
    const reading = read(stream)
    stream.destroy()
    await expect(reading).rejects.toThrow(BodyIncompleteError)
  })

  it.each([true, false])(
    'that unzips a request which was cut off is refused (aborted before: %s)',
    (before) =>
      runSession(async (session) => {
        const unzipped = holding(gzipSync('hello').subarray(0, 12)).pipe(createGunzip())
        if (before) session.abort()
        const reading = new ByteArena().readAll(unzipped, { limit: 100 })
        session.abort()
        await expect(reading).rejects.toThrow(BodyIncompleteError)
      }),
  )

  it('that has nothing to do with the client is read on after an abort', () =>
    runSession(async (session) => {
      session.abort()
      expect(String(await new ByteArena().readAll(Readable.from(['a']), { limit: 1 }))).toBe('a')
    }))
})

describe('a web stream', () => {
  const bodyOf = (text) => new Response(text).body

  it('is read whole, through a transform too, and null is an empty body', async () => {
    const unzipped = bodyOf(gzipSync('hello')).pipeThrough(new DecompressionStream('gzip'))
    expect([await read(bodyOf('abc'), 3), await read(unzipped), await read(null)]).toEqual([
      'abc',
      'hello',
      '',
    ])
  })

  it('is refused past the limit, locked, partly read, or failed', async () => {
    const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(10)) })
    await expect(read(endless)).rejects.toThrow(BodyTooLargeError)
    await expect(read(endless)).rejects.toThrow('partly read')
    endless.getReader()
    await expect(read(endless)).rejects.toThrow('locked')
    await expect(read(new ReadableStream({ pull: () => JSON.parse('{') }))).rejects.toThrow(SyntaxError)
  })
})

it('names the fix for bad arguments', async () => {
  await expect(read(Readable.from([{}]))).rejects.toThrow('bytes or text')
  await expect(read('text')).rejects.toThrow('Readable')
  await expect(read(Readable.from([]), null)).rejects.toThrow('"limit" must be an integer')
})
