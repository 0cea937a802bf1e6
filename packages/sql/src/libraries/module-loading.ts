import Module, { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { type Undo, wrapMethod } from '../watch/wrap-method.js'

const { cache } = createRequire(process.execPath)

/** The packages that are patched. Looking through all modules after any other has loaded would slow start-up. */
const FOLLOWED_FOLDER = /[\\/](?:pg|mysql2|bluebird|tarn|sequelize-pool)(?:[\\/]|$)/

/** A CommonJS module that has run. Replacing its `exports` changes what later requires get. */
export interface LoadedModule {
  exports: unknown
}

/** Those whose file matches `pattern`. Under Jest, Node's cache is a stand-in, and lists nothing. */
export function loadedModules(pattern: RegExp): [file: string, module: LoadedModule][] {
  return Object.keys(cache).flatMap((file) => {
    const module = pattern.test(file) ? cache[file] : undefined
    return module !== undefined && hasRun(module) ? [[file, module]] : []
  })
}

/** Under a load hook, Node does not mark a module that `require` has loaded. One that has yet to run exports nothing. */
function hasRun({ loaded, exports }: NodeJS.Module): boolean {
  return loaded || typeof exports === 'function' || Reflect.ownKeys(Object(exports)).length > 0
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
  const seen = new WeakSet<LoadedModule>()
  function found(module: LoadedModule, file: string): void {
    if (seen.has(module)) return
    seen.add(module)
    callback(module, file)
  }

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
    if (outer === undefined) for (const entry of entries) found(...entry)
    return undefined
  })

  // A load hook that supplies CommonJS sources bypasses `load`, but not this. Those modules are found a moment later.
  let isLooking = false
  const undoLooking = wrapMethod(Module, '_nodeModulePaths', (self, args, paths) => {
    if (!isLooking && FOLLOWED_FOLDER.test(args[0] as string)) {
      isLooking = true
      queueMicrotask(look)
    }
    return Reflect.apply(paths, self, args)
  })
  let isUndone = false
  function look(): void {
    isLooking = false
    if (!isUndone) for (const [file, module] of loadedModules(pattern)) found(module, file)
  }

  for (const [file, module] of loadedModules(pattern))
    if ((module as NodeJS.Module).loaded) found(module, file)
  queueMicrotask(look)
  return () => {
    isUndone = true
    undoLooking()
    undo()
  }
}
