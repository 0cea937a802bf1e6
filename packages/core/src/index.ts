export type { ArenaOptions, ArenaStats, Slab } from './arena/types.js'
export type { CacheStats } from './cache/cache-definition.js'
export { invalidate } from './cache/invalidate.js'
export { type Memoized, type MemoizeOptions, memoize } from './cache/memoize.js'
export { ReqCache, type ReqCacheOptions, type ReqCacheStats } from './cache/req-cache.js'
export { InvalidKeyError, NoSessionError, ReqCacheError, UseAfterEndError } from './diagnostics/errors.js'
export type { ReqCacheLogger } from './diagnostics/logger.js'
export { byIdentity } from './keys/by-identity.js'
export { type Batched, type BatchedOptions, batched } from './loader/batched.js'
export { peers } from './loader/peers.js'
export { type BatchFn, ReqLoader, type ReqLoaderOptions } from './loader/req-loader.js'
export {
  currentSession,
  endSession,
  ensureSession,
  inSession,
  newSession,
  runSession,
  sessionStats,
} from './session/api.js'
export { bind, bindCallbacks } from './session/bind.js'
export { uncached } from './session/bypass.js'
export { treatAsStream } from './session/streams.js'
export type { CacheSummary, Session, SessionStats, SessionSummary } from './session/types.js'
export { writing } from './session/writes.js'
