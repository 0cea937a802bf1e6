import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { dirname, join } from 'node:path'
import { expect, it, onTestFinished, vi } from 'vitest'
import { root, runScript } from '../support/processes.js'

const pages = [
  ...['.', 'examples', 'packages/core', 'packages/express', 'packages/fastify'].map(
    (folder) => `${folder}/README.md`,
  ),
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  'CONTRIBUTING.md',
]
const read = (page) => readFileSync(join(root, page), 'utf8')

const output = join(root, 'test/dist/docs')
rmSync(output, { recursive: true, force: true })
mkdirSync(output, { recursive: true })

/** Writes every code block of a language to a file of its own. */
function extract(language) {
  return pages.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code], index) => {
      const file = join(output, `${page.replace(/\W+/g, '_')}_${index}.m${language}`)
      writeFileSync(file, code)
      return file
    }),
  )
}

it('compiles every TypeScript example', async () => {
  const files = [...extract('ts'), join(import.meta.dirname, 'application.d.ts')]
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node'.split(' ')
  expect(files.length).toBeGreaterThan(10)
  expect(
    await runScript(['node_modules/typescript/bin/tsc', ...flags, ...files]).catch(
      ({ stdout, message }) => stdout + message,
    ),
  ).toBe('')
})

it("runs the README's example, the only one in JavaScript", async () => {
  const files = extract('js')
  expect(files).toHaveLength(1)
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  const server = spawn(process.execPath, files, { env: { ...process.env, PORT: port }, stdio: 'inherit' })
  onTestFinished(() => void server.kill())
  const queries = async () =>
    (await (await fetch(`http://127.0.0.1:${port}`)).json()).map(({ query }) => query)
  const [first, second] = [await vi.waitFor(queries, { timeout: 15_000 }), await queries()]
  expect([first[1], second[1]]).toEqual([first[0], second[0]])
  expect(second[0]).not.toBe(first[0])
})

it('links only to files and headings that exist', () => {
  const anchorsOf = (page) =>
    read(page)
      .match(/^#+ .*/gm)
      .map((line) =>
        line
          .replace(/^#+ /, '')
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path === '' ? page : join(dirname(page), path)
        return !existsSync(join(root, target)) || (anchor !== '' && !anchorsOf(target).includes(anchor))
      })
      .map(([link]) => `${page}: ${link}`),
  )
  expect(broken).toEqual([])
})
