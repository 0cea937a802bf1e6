/** A 52-bit hash, for counting repeats without keeping values. Nothing is served by it. */
export function fingerprint(text: string, seed = 0): number {
  let low = seed | 0
  let high = (seed / 2 ** 32) ^ 0x5bd1e995
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    low = Math.imul(low ^ code, 0x9e3779b1)
    low ^= low >>> 15
    high = Math.imul(high ^ code, 0x85ebca77)
    high ^= high >>> 13
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0)
}
