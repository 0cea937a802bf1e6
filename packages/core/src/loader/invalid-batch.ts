import { ReqCacheError } from '../diagnostics/errors.js'

export function invalidBatch(name: string, problem: string): ReqCacheError {
  return new ReqCacheError('REQCACHE_INVALID_BATCH', `The batch function of "${name}" returned ${problem}`)
}
