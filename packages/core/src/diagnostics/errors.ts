const BRAND = Symbol.for('reqcache.error')

/** The base of every error that reqcache throws. Match on `code`: messages may be reworded. */
export class ReqCacheError extends Error {
  // Each class states its name, which a minifier would otherwise shorten.
  static override readonly name: string = 'ReqCacheError'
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
  static override readonly name: string = 'NoSessionError'
  static readonly code = 'REQCACHE_NO_SESSION'
  constructor(message: string) {
    super(NoSessionError.code, message)
  }
}

/** A key is cyclic, too deep or too large to compare, or would be confused with another. */
export class InvalidKeyError extends ReqCacheError {
  static override readonly name: string = 'InvalidKeyError'
  static readonly code = 'REQCACHE_INVALID_KEY'
  constructor(message: string) {
    super(InvalidKeyError.code, message)
  }
}

/** An arena object (in strict mode) or a `ByteWriter` (with `reuse`) was used after its session ended. */
export class UseAfterEndError extends ReqCacheError {
  static override readonly name: string = 'UseAfterEndError'
  static readonly code = 'REQCACHE_USE_AFTER_END'
  constructor(subject: string, fix: string) {
    super(UseAfterEndError.code, `${subject} was used after its session ended. ${fix}`)
  }
}
