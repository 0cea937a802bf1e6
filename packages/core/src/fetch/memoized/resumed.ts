import { createHash } from 'node:crypto'
import { ReqCacheError } from '../../diagnostics/errors.js'
import type { Head } from './head.js'
import { type Read, type Send, sentLater, withInit } from './read.js'
import type { Cursor } from './shared-body.js'

const VALIDATORS = ['etag', 'last-modified', 'content-length', 'content-type']

/**
 * The rest of a body, for a caller that fell too far behind to share it. The request is sent again, and its
 * answer is used only if it agrees with the headers and the bytes that the caller has seen already.
 */
export class Resumed {
  readonly #controller = new AbortController()
  readonly #chunks: AsyncGenerator<Uint8Array, undefined>

  constructor(send: Send, read: Read, head: Head, cursor: Cursor) {
    this.#chunks = restOf(send(withInit(sentLater(read), { signal: this.#controller.signal })), head, cursor)
  }

  async next(): Promise<Uint8Array | undefined> {
    return (await this.#chunks.next()).value
  }

  cancel(reason: unknown): void {
    this.#controller.abort(reason)
  }
}

async function* restOf(
  sent: Promise<Response>,
  head: Head,
  cursor: Cursor,
): AsyncGenerator<Uint8Array, undefined> {
  const { status, headers, body } = await sent
  if (status !== head.status || VALIDATORS.some((name) => headers.get(name) !== head.headers.get(name)))
    throw changed()
  const hash = createHash('sha256')
  let toSkip = cursor.offset
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    const seen = chunk.subarray(0, toSkip)
    toSkip -= seen.length
    if (seen.length > 0) {
      hash.update(seen)
      if (toSkip === 0 && hash.digest('base64') !== cursor.droppedAfter) throw changed()
    }
    if (seen.length < chunk.length) yield chunk.subarray(seen.length)
  }
  if (toSkip > 0) throw changed()
}

function changed(): ReqCacheError {
  return new ReqCacheError(
    'REQCACHE_BODY_CHANGED',
    'This body fell more than 16 MiB behind another caller of the same request, so it was fetched again, and ' +
      "the answer has changed. Read both bodies at once, or fetch large bodies with cache: 'no-store'.",
  )
}
