import { expect, it } from 'vitest'
import { runScript } from '../support/processes.js'

it.each(['before', 'after'])(
  "ends a session when node:test's timers were mocked %s the import",
  async (order) => {
    expect(await runScript(['--no-warnings', 'test/http/mock-timers-app.mjs', order])).toBe('completed\n')
  },
)
