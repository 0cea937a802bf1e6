import Module, { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { type Undo, wrapMethod } from '../watch/wrap-method.js'

/** A CommonJS module that has run. Replacing its `exports` changes what later requires get. */
export interface LoadedModule {
  exports: unknown
}

/**
 * Calls back for each module whose file matches `pattern`: those that are loaded, and those loaded later.
 * Resolving a package by name would miss a copy that only an ORM depends on. All that are looked for are
 * CommonJS, so an `import` of one comes through here too.
 */
export function onModuleLoaded(
  pattern: RegExp,
  callback: (module: LoadedModule, file: string) => void,
): Undo {
  /** By folder. One entry of a package may load another, which is not ready until the first has finished. */
  const loading = new Map<string, [LoadedModule, string][]>()
  const undo = wrapMethod<LoadedModule>(Module.prototype, 'load', (module, args, load) => {
    const file = args[0] as string
    if (!pattern.test(file)) return Reflect.apply(load, module, args)
    const outer = loading.get(dirname(file))
    const entries = outer ?? []
    loading.set(dirname(file), entries)
    try {
      Reflect.apply(load, module, args)
      entries.push([module, file])
    } finally {
      if (outer === undefined) loading.delete(dirname(file))
    }
    if (outer === undefined) for (const entry of entries) callback(...entry)
    return undefined
  })
  // Under Jest, this is a stand-in for the cache, and lists nothing.
  for (const [file, module] of Object.entries(createRequire(process.execPath).cache)) {
    if (module?.loaded && pattern.test(file)) callback(module, file)
  }
  return undo
}
