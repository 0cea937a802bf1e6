import { expect, it } from 'vitest'
import { runScript } from '../../test/support/processes.js'

const soak = (...args) => runScript(['bench/dist/soak/run.js', ...args])

it('finds no foreign value and no open session in a short soak', { timeout: 120_000 }, async () => {
  expect(await soak('--requests', '20000')).toMatch(/ok +0 foreign values in [1-9].*\nok +0 sessions open/)
})

it('finds foreign values when the clean-end rule is switched off', { timeout: 120_000 }, async () => {
  await expect(soak('--requests', '2000', '--without-clean-end-rule')).rejects.toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/FAILED [1-9]\d* foreign values/),
  })
})
