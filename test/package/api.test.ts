import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { expect, it } from 'vitest'
import { root } from '../support/processes.js'
import { scratchFolder } from './shell.js'

const scratch = scratchFolder()

const entries = ['core', 'express', 'fastify', 'orm', 'sql'].flatMap((name) => {
  const folder = join(root, 'packages', name)
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return (
    Object.entries(exports)
      // `register` exports nothing.
      .filter(([path, target]) => target.import && path !== './register')
      .map(([path, target]) => [
        name + path.slice(1).replace('/', '-'),
        folder,
        join(folder, target.import.types),
      ])
  )
})

// Whatever is in these files is kept working. A change may add to them, and must not take away.
it.each(entries)('the public API of %s is as recorded', async (name, folder, types) => {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [types],
          compilerOptions: { module: 'nodenext', types: ['node'], skipLibCheck: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
    },
  })
  const messageCallback = (message) => Object.assign(message, { handled: true })
  expect(Extractor.invoke(config, { localBuild: true, messageCallback }).errorCount).toBe(0)
  const report = readFileSync(join(scratch, `${name}.api.md`), 'utf8')
  const declarations = report.split('```')[1].replace(/^ts\n+|^ *\/\/.*\n/gm, '')
  await expect(declarations).toMatchFileSnapshot(`api/${name}.txt`)
})
