import { disguiseAs, shared } from '@reqcache/core/internal'
import { type Callback, type Undo, wrapMethod } from '../watch/wrap-method.js'
import {
  BLUEBIRD_FILE,
  followQueue,
  isBluebird,
  keepContext,
  type Queue,
  VERSION_2_QUEUE_FILE,
} from './bluebird.js'
import { type LoadedModule, onModuleLoaded } from './module-loading.js'
import { POOL_FILE, watchPool } from './pools.js'

const installation = shared('sql.v3.libraries', () => ({ users: 0, undo: [] as Undo[] }))

/** Follows the pools and the promise library that stand between an application and its driver, while any driver is watched. */
export function followLibraries(): Undo {
  if (installation.users++ === 0) install(installation.undo)
  return () => {
    if (--installation.users === 0) for (const undo of installation.undo.splice(0).reverse()) undo()
  }
}

function install(undo: Undo[]): void {
  const patched = new WeakSet<object>()
  const patch = <T>(library: T): T => {
    if (installation.users === 0 || !isBluebird(library) || patched.has(library)) return library
    patched.add(library)
    undo.push(
      ...keepContext(library),
      wrapMethod(library, 'getNewLibraryCopy', (self, args, copy) => patch(Reflect.apply(copy, self, args))),
    )
    return library
  }
  const onBluebirdFile = (module: LoadedModule, file: string): void => {
    const exported = module.exports
    if (isBluebird(exported)) patch(exported)
    else if (typeof exported === 'function' && /bluebird/.test(file)) {
      // Some libraries call this factory for a copy of their own.
      module.exports = disguiseAs(exported as Callback, () => patch(exported()))
      undo.push(() => Object.assign(module, { exports: exported }))
    }
  }
  undo.push(
    onModuleLoaded(POOL_FILE, ({ exports }) => undo.push(...watchPool(exports))),
    onModuleLoaded(BLUEBIRD_FILE, onBluebirdFile),
    onModuleLoaded(VERSION_2_QUEUE_FILE, ({ exports }) => undo.push(...followQueue(exports as Queue))),
  )
  patch(globalThis.Promise)
}
