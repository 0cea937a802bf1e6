const BRAND = Symbol.for('reqcache.error')

/** The base of every error that reqcache throws. Match on `code`: messages may be reworded. */
export class ReqCacheError extends Error {
  readonly code: string

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options)
    this.name = new.target.name
    this.code = code
    Object.defineProperty(this, BRAND, { value: true })
  }
}

// The ESM build, the CJS build and a second installed copy each have their own classes, so
// `instanceof` goes by brand and code.
Object.defineProperty(ReqCacheError, Symbol.hasInstance, {
  value: function hasInstance(this: { code?: string }, value: unknown): boolean {
    if (typeof value !== 'object' || value === null || !(BRAND in value)) return false
    if (this === ReqCacheError) return true
    if (Object.hasOwn(this, 'code')) return 'code' in value && value.code === this.code
    return Function.prototype[Symbol.hasInstance].call(this, value)
  },
})

/** A call was made outside any session. */
export class NoSessionError extends ReqCacheError {
  static readonly code = 'REQCACHE_NO_SESSION'
  constructor(message: string) {
    super(NoSessionError.code, message)
  }
}

/** A key is cyclic, too deep or too large to compare, or would be confused with another. */
export class InvalidKeyError extends ReqCacheError {
  static readonly code = 'REQCACHE_INVALID_KEY'
  constructor(message: string) {
    super(InvalidKeyError.code, message)
  }
}

/** An arena object (in strict mode) or a `ByteWriter` (with `reuse`) was used after its session ended. */
export class UseAfterEndError extends ReqCacheError {
  static readonly code = 'REQCACHE_USE_AFTER_END'
  constructor(subject: string, fix: string) {
    super(UseAfterEndError.code, `${subject} was used after its session ended. ${fix}`)
  }
}

/** A minifier shortens the names of classes, and with them `error.name`, but leaves property names alone. */
export function keepNames(classes: Record<string, object>): void {
  for (const [value, type] of Object.entries(classes)) Object.defineProperty(type, 'name', { value })
}

keepNames({ ReqCacheError, NoSessionError, InvalidKeyError, UseAfterEndError })
