import { AsyncLocalStorage } from 'node:async_hooks'
import type { Context, SessionStats } from './types.js'

/** One value per process, shared by the ESM build, the CJS build and every installed copy. */
export function shared<T>(name: string, create: () => T): T {
  const key = Symbol.for(`reqcache.v1.${name}`)
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: create() })
  return Reflect.get(globalThis, key)
}

export const storage: AsyncLocalStorage<Context> = shared('storage', () => new AsyncLocalStorage())

export const totals: SessionStats = shared('totals', () => ({ active: 0, opened: 0, aborted: 0 }))
