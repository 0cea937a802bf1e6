// Builds each package to ESM and CJS, then joins them into the root package.
// It is JavaScript because it runs before anything is compiled. It emits without checking types
// (`pnpm typecheck` does that), so an install from git needs neither Express nor Fastify.
import { execFileSync } from 'node:child_process'
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'

const root = join(import.meta.dirname, '..')
const tsc = join(root, 'node_modules/typescript/bin/tsc')
const formats = [
  { folder: 'esm', type: 'module', flags: [] },
  { folder: 'cjs', type: 'commonjs', flags: ['--module', 'commonjs', '--moduleResolution', 'bundler'] },
]

/**
 * In the root package, core is a sibling folder of each other package instead of a peer dependency.
 * @param {string} folder
 */
function pointAtSiblingCore(folder) {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!/\.[jt]s$/.test(name)) continue
    const file = join(folder, name)
    const core = relative(dirname(file), join(folder, '../core')).replaceAll(sep, '/')
    const code = readFileSync(file, 'utf8').replaceAll('@reqcache/core/internal', `${core}/internal.js`)
    writeFileSync(file, code.replace(/(['"])@reqcache\/core(\/\w+)?\1/g, `'${core}$2/index.js'`))
  }
}

rmSync(join(root, 'dist'), { recursive: true, force: true })
for (const name of ['core', 'express', 'fastify', 'orm', 'sql']) {
  const project = join(root, 'packages', name)
  rmSync(join(project, 'dist'), { recursive: true, force: true })
  for (const { folder, type, flags } of formats) {
    const built = join(project, 'dist', folder)
    const joined = join(root, 'dist', folder, name)
    execFileSync(process.execPath, [tsc, '-p', project, '--noCheck', '--outDir', built, ...flags], {
      stdio: 'inherit',
    })
    writeFileSync(
      join(built, 'package.json'),
      `${JSON.stringify({ type, sideEffects: name === 'sql' && ['./register.js'] })}\n`,
    )
    if (name === 'sql') chmodSync(join(built, 'cli.js'), 0o755)
    cpSync(built, joined, { recursive: true })
    if (name !== 'core') pointAtSiblingCore(joined)
  }
}
