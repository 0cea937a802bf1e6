import Module, { createRequire } from 'node:module'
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
  const undo = wrapMethod<LoadedModule>(Module.prototype, 'load', (module, args, load) => {
    const result = Reflect.apply(load, module, args)
    if (pattern.test(args[0] as string)) callback(module, args[0] as string)
    return result
  })
  // Under Jest, this is a stand-in for the cache, and lists nothing.
  for (const [file, module] of Object.entries(createRequire(process.execPath).cache)) {
    if (module?.loaded && pattern.test(file)) callback(module, file)
  }
  return undo
}
