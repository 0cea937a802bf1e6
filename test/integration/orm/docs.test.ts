import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { blocksOf, compile } from '../../docs/compile.js'

/** Fails to compile if a relation's row has become `any`. */
const CHECK = `
  type Row = NonNullable<Awaited<ReturnType<typeof accountOf>>>
  export const isTyped: 0 extends 1 & Row ? never : true = true`

it('compiles the lines for each ORM, with their types inferred', async () => {
  const folder = join(import.meta.dirname, '../dist/docs')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(join(folder, 'generated/prisma'), { recursive: true })
  writeFileSync(join(folder, 'generated/prisma/client.d.ts'), "export * from '../../../prisma-orm/index.js'")
  const files = blocksOf('docs/orms.md', 'ts').map((code, index) => {
    writeFileSync(join(folder, `${index}.mts`), code + CHECK)
    return join(folder, `${index}.mts`)
  })
  expect(files).toHaveLength(7)
  expect(await compile('--noEmit', '--noUncheckedIndexedAccess', ...files)).toBe('')
})
