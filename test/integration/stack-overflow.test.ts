// In a new process, since V8 needs much stack to compile a function that has not yet been called.
import { expect, it } from 'vitest'
import { runScript } from '../support/processes.js'

it.each([
  ['memoize', 'memoize(async (depth) => descend(depth + 1))'],
  ['getOrFetch', '(depth) => cache.getOrFetch(depth, async () => descend(depth + 1))'],
  ['getOrNew', '(depth) => cache.getOrNew(depth, () => descend(depth + 1))'],
])(
  'a recursion through %s that overflows the stack leaves no rejection unhandled',
  async (_name, descend) => {
    const program = `
    const { memoize, ReqCache, runSession } = require('./packages/core')
    const cache = new ReqCache({ arena: { size: 1, create: () => ({}) } })
    const descend = ${descend}
    runSession(() => descend(0)).catch(({ name }) => console.log(name))`
    expect(await runScript(['--input-type=commonjs', '--eval', program])).toBe('RangeError\n')
  },
)
