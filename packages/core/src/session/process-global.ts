import { AsyncLocalStorage } from 'node:async_hooks'

const HOST = Symbol.for('reqcache.v1.host')

/**
 * Jest gives each test file its own global object, but shares Node's classes. So the real one is kept on
 * such a class.
 */
const host: object = Reflect.get(AsyncLocalStorage, HOST) ?? globalThis

/** Makes copies that are loaded later, in a sandbox, share this one's values. */
export function shareWithSandboxes(): void {
  Object.defineProperty(AsyncLocalStorage, HOST, { value: host })
}

/** One value per process, shared by the ESM build, the CJS build and every installed copy. */
export function processGlobal<T>(name: string, create: () => T): T {
  const key = Symbol.for(`reqcache.v1.${name}`)
  if (!(key in host)) Object.defineProperty(host, key, { value: create() })
  return Reflect.get(host, key)
}
