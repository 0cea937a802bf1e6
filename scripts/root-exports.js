// Writes the root package's `exports` and `typesVersions` from those of the packages that it joins.
// With --check, it fails if they are out of date, and writes nothing.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const manifestIn = (/** @type {string} */ folder) =>
  JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'))

/** @type {Record<string, unknown>} */
const entries = {}
/** @type {Record<string, string[]>} */
const types = {}
for (const name of ['core', 'express', 'fastify', 'orm', 'sql']) {
  for (const [path, target] of Object.entries(manifestIn(`packages/${name}`).exports)) {
    // Within the root package, the other packages reach the core's internals by a relative path.
    if (path === './package.json' || path === './internal') continue
    const joined = JSON.parse(JSON.stringify(target).replace(/\.\/dist\/(?:esm|cjs)\//g, `$&${name}/`))
    const subpath = name === 'core' ? path : `./${name}${path.slice(1)}`
    entries[subpath] = joined
    if (subpath !== '.') types[subpath.slice(2)] = [joined.require.types]
  }
}

const before = manifestIn('.')
const after = {
  ...before,
  exports: { ...entries, './package.json': './package.json' },
  typesVersions: { '*': types },
}
if (JSON.stringify(after) !== JSON.stringify(before)) {
  if (process.argv.includes('--check'))
    throw new Error('The exports of package.json are out of date. Run the build.')
  writeFileSync(join(root, 'package.json'), `${JSON.stringify(after, null, 2)}\n`)
}
