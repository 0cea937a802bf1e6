import { keepNames, ReqCacheError } from '../diagnostics/errors.js'

/** A session asked a `ByteArena` for more than its `maxBytes`. */
export class ByteLimitError extends ReqCacheError {
  static readonly code = 'REQCACHE_BYTE_LIMIT'
  constructor(message: string) {
    super(ByteLimitError.code, message)
  }
}

/** A `ByteReader` met input that is cut short or malformed. */
export class ByteReadError extends ReqCacheError {
  static readonly code = 'REQCACHE_MALFORMED_BYTES'
  /** Where the value that could not be read begins, or in JSON, where it goes wrong. */
  readonly offset: number

  constructor(problem: string, offset: number) {
    super(ByteReadError.code, `At offset ${offset}: ${problem}.`)
    this.offset = offset
  }
}

/** `readAll` met a body above its limit. Frameworks answer with its `status`. */
export class BodyTooLargeError extends ReqCacheError {
  static readonly code = 'REQCACHE_BODY_TOO_LARGE'
  /** 413, or 502 if the stream is another server's response. */
  readonly status: number = 413
  readonly statusCode: number = 413
  readonly expose: boolean = true

  constructor(limit: number) {
    super(BodyTooLargeError.code, `The body is larger than the limit of ${limit} bytes.`)
  }
}

/** The stream given to `readAll` closed before its end, as when the client leaves. */
export class BodyIncompleteError extends ReqCacheError {
  static readonly code = 'REQCACHE_BODY_INCOMPLETE'
  /** 400, or 502 if the stream is another server's response. */
  readonly status: number = 400
  readonly statusCode: number = 400
  readonly expose: boolean = true

  constructor(cause?: unknown) {
    super(BodyIncompleteError.code, 'The connection closed before the whole body arrived.', { cause })
  }
}

keepNames({ ByteLimitError, ByteReadError, BodyTooLargeError, BodyIncompleteError })
