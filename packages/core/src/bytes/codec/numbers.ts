import { invalidArgument } from '../../diagnostics/checks.js'

// The encodings of numbers, for the writer. Each checks its range: nothing is wrapped or rounded to fit.

export const MAX_VARINT_BYTES = 10

const UINT64_MAX = 2n ** 64n - 1n
const INT64_MAX = 2n ** 63n - 1n

export function inRange(value: number, min: number, max: number, subject = 'The value'): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value
  throw invalidArgument(subject, `an integer from ${min} to ${max}`, value)
}

export function uint64(value: bigint): bigint {
  if (typeof value === 'bigint' && value >= 0n && value <= UINT64_MAX) return value
  throw invalidArgument('The value', `a bigint from 0 to ${UINT64_MAX}`, value)
}

export function int64(value: bigint): bigint {
  if (typeof value === 'bigint' && value >= ~INT64_MAX && value <= INT64_MAX) return value
  throw invalidArgument('The value', `a bigint from ${~INT64_MAX} to ${INT64_MAX}`, value)
}

export function float64(value: number): number {
  if (typeof value === 'number') return value
  throw invalidArgument('The value', 'a number', value)
}

export function float32(value: number): number {
  if (!Number.isFinite(float64(value)) || Number.isFinite(Math.fround(value))) return value
  throw invalidArgument('The value', 'within the range of a 32-bit float', value)
}

/** Writes unsigned LEB128 at the start of `target`, and returns its length. */
export function encodeVarint(value: number | bigint, target: Uint8Array): number {
  let length = 0
  let rest = typeof value === 'bigint' ? uint64(value) : inRange(value, 0, Number.MAX_SAFE_INTEGER)
  if (typeof rest === 'bigint') for (; rest > 127n; rest >>= 7n) target[length++] = Number(rest & 127n) | 128
  else for (; rest > 127; rest = Math.floor(rest / 128)) target[length++] = (rest % 128) | 128
  target[length++] = Number(rest)
  return length
}

/** Maps 0, -1, 1, -2, … to 0, 1, 2, 3, …, so that small negative numbers make short varints. */
export function zigZag(value: number | bigint): number | bigint {
  if (typeof value === 'bigint') return int64(value) < 0n ? ~(value << 1n) : value << 1n
  inRange(value, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)
  if (Math.abs(value) >= 2 ** 52) return zigZag(BigInt(value))
  return value < 0 ? -2 * value - 1 : 2 * value
}
