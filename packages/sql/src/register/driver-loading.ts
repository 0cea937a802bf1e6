import Module, { createRequire } from 'node:module'

const ENTRY = /[\\/](?:(pg)[\\/]lib[\\/]index|(mysql2)[\\/](?:index|promise))\.js$/

interface Loaded {
  exports: object
  load(filename: string): void
}

/**
 * Calls back once for each copy of a driver that the process loads. Resolving one by name would miss a
 * copy that only an ORM depends on. Both are CommonJS, so an `import` of either comes through here too.
 */
export function onDriverLoaded(callback: (name: string, module: object) => void): void {
  const seen = new Set<string>()
  function loaded(filename: string, { exports }: Pick<Loaded, 'exports'>): void {
    const match = ENTRY.exec(filename)
    const name = match?.[1] ?? match?.[2]
    // An application may have a folder of that name.
    if (
      match === null ||
      name === undefined ||
      !('createPool' in Object(exports) || 'Query' in Object(exports))
    )
      return
    const copy = filename.slice(0, match.index) + name
    if (seen.has(copy)) return
    seen.add(copy)
    callback(name, exports)
  }

  const modules = Module.prototype as unknown as Loaded
  const { load } = modules
  let loadingEntry = false
  modules.load = function (this: Loaded, filename: string): void {
    // One entry of a driver may load the other, and is not ready until it has finished itself.
    if (loadingEntry || !ENTRY.test(filename)) {
      load.call(this, filename)
      return
    }
    loadingEntry = true
    try {
      load.call(this, filename)
    } finally {
      loadingEntry = false
    }
    loaded(filename, this)
  }
  for (const [filename, module] of Object.entries(createRequire(process.execPath).cache)) {
    if (module?.loaded) loaded(filename, module)
  }
}
