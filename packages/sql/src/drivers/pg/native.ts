import type { Undo } from '../../watch/wrap-method.js'
import type { Pg } from './types.js'

/**
 * Calls `watch` with the client class of `pg.native` once the application has asked for that. Reading it
 * ourselves would load an addon that may be missing or broken, and that the application may never use.
 */
export function onNativeClient(pg: Pg, watch: (Client: Pg['Client']) => Undo[]): Undo {
  const descriptor = Object.getOwnPropertyDescriptor(pg, 'native')
  let undo: Undo[] | undefined
  let isUndone = false

  function found(native: Pg | null | undefined): void {
    if (native?.Client === undefined || isUndone) return
    undo ??= watch(native.Client)
  }

  // At its first call, the driver's getter replaces the property, and so ours, with the value.
  function get(): unknown {
    const native = descriptor?.get?.call(pg)
    found(native)
    return native
  }

  if (descriptor?.get === undefined) found(descriptor?.value)
  else Reflect.defineProperty(pg, 'native', { ...descriptor, get })

  return () => {
    isUndone = true
    for (const step of undo ?? []) step()
    if (descriptor !== undefined && Object.getOwnPropertyDescriptor(pg, 'native')?.get === get)
      Reflect.defineProperty(pg, 'native', descriptor)
  }
}
