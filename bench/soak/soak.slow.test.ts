import { expect, it, onTestFinished, vi } from 'vitest'
import { postgresServer, TEST_DATABASE_URL } from '../../test/support/databases.js'
import { runScript } from '../../test/support/processes.js'

const soak = (...args) => runScript(['--expose-gc', 'bench/dist/soak/run.js', ...args])
const slow = { timeout: 300_000 }

it.each(['default', 'reuse', 'reset'])(
  'finds no foreign value and no open session in mode %s',
  slow,
  async (mode) => {
    expect(await soak('--mode', mode, '--requests', '8000')).toMatch(
      /ok +0 foreign values in [1-9].*\nok +0 sessions open/,
    )
  },
)

it.each([
  ['reuse', '--all-habits'],
  ['reset', '--all-habits'],
  ['reset', '--without-clean-end-rule'],
  ['default', '--without-binding'],
])('fails in mode %s with %s', slow, async (mode, sabotage) => {
  await expect(soak('--mode', mode, '--requests', '1000', sabotage)).rejects.toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/FAILED ([1-9]\d* foreign values|the server crashed)/),
  })
})

it.runIf(TEST_DATABASE_URL)(
  'finds no wrong row under prefetch, unless settings are hidden from the cache',
  slow,
  async () => {
    const database = await postgresServer()
    vi.stubEnv('TEST_DATABASE_URL', database.url)
    onTestFinished(database.close)
    const prefetch = (...args) => soak('--mode', 'prefetch', '--requests', '1000', ...args)
    expect(await prefetch()).toMatch(/ok +0 foreign values in [1-9].*\nok +0 sessions open/)
    await expect(prefetch('--hidden-settings')).rejects.toMatchObject({
      stdout: expect.stringMatching(/FAILED [1-9]\d* foreign/),
    })
  },
)
