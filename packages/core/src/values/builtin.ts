interface Builtins {
  'node:os': typeof import('node:os')
  'node:v8': typeof import('node:v8')
  'node:worker_threads': typeof import('node:worker_threads')
}

/** Loads a module on first use. An `import` would fail on runtimes that lack it, where this only throws. */
export function builtinModule<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return process.getBuiltinModule(name) as Builtins[Name]
}
