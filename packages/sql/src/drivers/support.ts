// The cache sits in a driver's private parts. With one of them changed, a query could hang or get a wrong
// answer. So it does that only in a version that it was tested with, and in which every part is still there.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { loadedModules } from '../libraries/module-loading.js'

export interface Requirements {
  readonly name: string
  /** The oldest version that is tested. Later ones count up to the next major version. */
  readonly oldest: readonly [major: number, minor: number]
  /** Matches the end of an entry file's path, from the package's folder on. */
  readonly entry: RegExp
  /** Whether those are the exports of this copy of the driver. */
  isOwn(exports: Record<string, unknown>): boolean
  /** The private names that are used, each with the class whose code must have it. */
  readonly parts: readonly (readonly [owner: unknown, names: string])[]
}

/** What rules out the cache, if anything does. It completes "because …". */
export function faultOf(requirements: Requirements): string | undefined {
  const { name, oldest, parts } = requirements
  const version = versionOf(requirements)
  const [major, minor = 0] = version?.split('.').map((part) => Number.parseInt(part, 10)) ?? oldest
  if (major !== oldest[0] || minor < oldest[1])
    return `${name} ${version} is not a tested version. Those are ${oldest.join('.')} and later ${oldest[0]}.x`
  for (const [owner, names] of parts) {
    const words = new Set(sourceOf(owner).match(/\w+/g))
    const missing = names.split(/\s+/).find((part) => !words.has(part))
    if (missing !== undefined) return `this version of ${name} has no "${missing}", which the cache needs`
  }
  return undefined
}

/** The code of a class and of those that it extends. A minifier leaves the names of properties in it. */
export function sourceOf(owner: unknown): string {
  let source = ''
  let prototype: object | null | undefined = (owner as { prototype?: object } | undefined)?.prototype
  for (; prototype; prototype = Object.getPrototypeOf(prototype))
    source += Function.prototype.toString.call(prototype.constructor)
  return source
}

/** It is not known in a bundle or under Jest. There, the parts alone decide. */
function versionOf({ name, entry, isOwn }: Requirements): string | undefined {
  for (const [file, module] of loadedModules(entry)) {
    try {
      if (!isOwn(module.exports as Record<string, unknown>)) continue
      const manifest = JSON.parse(readFileSync(join(file.replace(entry, ''), 'package.json'), 'utf8'))
      if (manifest.name === name) return String(manifest.version)
    } catch {
      // It is some other module whose file has the same name.
    }
  }
  return undefined
}
