// In a new process, since V8 needs much stack to compile a function that has not yet been called.
import { expect, it } from 'vitest'
import { runScript } from '../support/processes.js'

const DESCENTS = {
  memoize: 'memoize(async (depth) => descend(depth + 1))',
  getOrFetch: '(depth) => cache.getOrFetch(depth, async () => descend(depth + 1))',
  getOrNew: '(depth) => cache.getOrNew(depth, () => descend(depth + 1))',
}

it.each(
  Object.keys(DESCENTS).flatMap((name) => ['cached', 'uncached', 'traced'].map((mode) => [name, mode])),
)(
  'a recursion through %s that overflows the stack, %s, leaves no rejection unhandled',
  async (name, mode) => {
    // Each further argument moves the point at which the stack runs out.
    const program = `
    const { memoize, ReqCache, runSession, uncached } = require('./packages/core')
    if ('${mode}' === 'traced') require('./packages/core/dist/cjs/metrics/otel.js').registerTracing()
    const cache = new ReqCache({ arena: { size: 1, create: () => ({}) } })
    const descend = ${DESCENTS[name]}
    const calls = Array.from({ length: 40 }, (_, pad) => () => ((..._pad) => descend(0))(...Array(pad * 7)))
    Promise.all(calls.map((call) => runSession(() => ('${mode}' === 'uncached' ? uncached(call) : call())).catch(({ name }) => name)))
      .then((names) => console.log([...new Set(names)].join()))`
    expect(await runScript(['--stack-size=200', '--input-type=commonjs', '--eval', program])).toBe(
      'RangeError\n',
    )
  },
)
