import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { root } from '../support/processes.js'
import { run, scratchFolder } from './shell.js'

const scratch = scratchFolder()
const tool = (name, ...args) => run(scratch, join(import.meta.dirname, 'node_modules/.bin', name), ...args)

describe.each(['.', 'packages/core', 'packages/express', 'packages/fastify', 'packages/orm', 'packages/sql'])(
  'the package in %s',
  (folder) => {
    it('passes publint and are-the-types-wrong', async () => {
      const tarball = join(scratch, 'package.tgz')
      await run(join(root, folder), 'pnpm', 'pack', '--out', tarball)
      expect(await tool('publint', 'run', tarball, '--strict', '--level', 'warning')).toContain('All good')
      expect(await tool('attw', tarball)).toContain('No problems found')
    })
  },
)
