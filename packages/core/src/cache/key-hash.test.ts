import { expect, it, vi } from 'vitest'
import { keyId } from './key.js'

// Hashes are seeded at random, so a few may meet by chance. A flaw puts all of them on one value.

const floatOf = (low, high) => new Float64Array(Int32Array.of(low, high).buffer)[0]
const WORD = 0x40000001

it.each([
  ['an empty string and its length word', [''], [-1]],
  ['NaN and 0', [Number.NaN], [0]],
  ['a string and its words', ['ab', WORD], [-3, floatOf(0x620061, WORD)]],
  ['a float and its words', [floatOf(WORD, WORD), WORD], [WORD, floatOf(WORD, WORD)]],
])('gives a client no way to pile keys on one hash by swapping %s', (_title, a, b) => {
  const keys = Array.from({ length: 256 }, (_, n) =>
    [0, 1, 2, 3, 4, 5, 6, 7].flatMap((bit) => ((n >> bit) & 1 ? a : b)),
  )
  expect(new Set(keys.map((key) => keyId(key).hash)).size).toBeGreaterThan(250)
})

it.each([undefined, {}])('seeds the hash of a call on %o anew in each process', async (receiver) => {
  const hashes = new Set()
  for (const _load of [1, 2, 3]) {
    vi.resetModules()
    hashes.add((await import('./key.js')).callId(receiver, ['a', 'b']).hash)
  }
  expect(hashes.size).toBeGreaterThan(1)
})
