import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { root } from '../support/processes.js'
import { compile, emptyFolder } from './compile.js'

/** An example leaves out its imports. The last of these whose pattern fits its file decides what a name means. */
const ENTRIES = [
  [/./, '@reqcache/core'],
  [/./, '@reqcache/core/http'],
  [/./, '@reqcache/core/fetch'],
  [/./, '@reqcache/core/bytes'],
  [/./, '@reqcache/core/testing'],
  [/./, '@reqcache/sql'],
  [/otel|tracing/, '@reqcache/core/otel'],
  [/prometheus/, '@reqcache/core/prometheus'],
  [/^express/, '@reqcache/express'],
  [/^fastify/, '@reqcache/fastify'],
]

/** What `app` is, where it is no Express application. */
const APPS = [
  [/^fastify/, "import('fastify').FastifyInstance"],
  [/with-request-session/, '{ fetch(request: Request): Promise<Response> }'],
]

async function preludeFor(file) {
  const origins = new Map()
  for (const [pattern, entry] of ENTRIES)
    if (pattern.test(file)) for (const name of Object.keys(await import(entry))) origins.set(name, entry)
  origins.delete('default')
  const [, app = "import('express').Express"] = APPS.find(([pattern]) => pattern.test(file)) ?? []
  const imports = [...origins].map(([name, entry]) => `import { ${name} } from '${entry}'\n`)
  return `${imports.join('')}declare const app: ${app}\n`
}

function sourceFiles() {
  return ['core', 'express', 'fastify', 'orm', 'sql'].flatMap((name) =>
    readdirSync(join(root, 'packages', name, 'src'), { recursive: true })
      .filter((file) => /(?<!\.test)\.ts$/.test(file))
      .map((file) => `${name}/src/${file}`),
  )
}

it('compiles every TSDoc example', async () => {
  const folder = emptyFolder('tsdoc')
  const files = []
  for (const source of sourceFiles()) {
    const text = readFileSync(join(root, 'packages', source), 'utf8')
    for (const [, example] of text.matchAll(/@example\n(.*?)\*\//gs)) {
      const file = join(folder, `${source.replace(/\W+/g, '_')}_${files.length}.mts`)
      writeFileSync(file, (await preludeFor(source)) + example.replace(/^ *\* ?/gm, ''))
      files.push(file)
    }
  }
  expect(files.length).toBeGreaterThan(20)
  const declarations = ['application.d.ts', 'tsdoc.d.ts'].map((name) => join(import.meta.dirname, name))
  expect(await compile('--noEmit', ...files, ...declarations)).toBe('')
})
