import { ReqCacheError } from '@reqcache/core'

/**
 * One of Fastify's own symbols. Its public API cannot reach the hooks and routes that were added before
 * a plugin, nor `reply.send`. These have kept their names through versions 4 and 5.
 */
export function symbolOn(target: object, description: string): symbol {
  for (let owner: object | null = target; owner !== null; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertySymbols(owner).find((symbol) => symbol.description === description)
    if (found !== undefined) return found
  }
  throw new ReqCacheError(
    'REQCACHE_UNSUPPORTED',
    `This version of Fastify has no "${description}", which @reqcache/fastify needs. Upgrade @reqcache/fastify.`,
  )
}
