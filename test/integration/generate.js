// Generates the Prisma clients of the tests. With an engine's path set to any program, Prisma downloads none.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

const env = {
  ...process.env,
  CHECKPOINT_DISABLE: '1',
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  PRISMA_QUERY_ENGINE_LIBRARY: process.execPath,
}

for (const [project, schema] of [
  ['.', 'sql/schema.prisma'],
  ['.', 'orm/schema.prisma'],
  ['orm/earlier', 'schema.prisma'],
]) {
  const cwd = join(import.meta.dirname, project)
  const args = ['node_modules/prisma/build/index.js', 'generate', '--schema', schema, '--no-hints']
  execFileSync(process.execPath, args, { cwd, env, stdio: 'inherit' })
}
