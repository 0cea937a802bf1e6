import { fingerprint } from './fingerprint.js'
import type { Statement } from './template.js'
import { RELATIVE_TIME } from './vocabulary.js'

/** A parameter, as the driver sends it. */
export type Value = string | Buffer | null

/** Printable ASCII without a quote or a backslash. It means the same under every encoding and escaping rule. */
export const NEEDS_NO_ESCAPING: RegExp = /^[ -&(-[\]-~]*$/

/** Of a longer value, a fingerprint covers only the length and the two ends. */
const MAX_FINGERPRINTED = 4096

/** A statement's literals, and then its parameters. */
export function inputsOf({ literals }: Statement, values: readonly Value[]): readonly Value[] {
  if (literals.length === 0) return values
  return values.length === 0 ? literals : [...literals, ...values]
}

/** Text that is equal only for equal inputs. */
export function encodeInputs(inputs: readonly Value[]): string {
  let text = ''
  for (const input of inputs) {
    if (typeof input === 'string') text += `"${input.length}:${input}`
    else text += input === null ? '-' : `B${input.length}:${input.toString('latin1')}`
  }
  return text
}

export function fingerprintOf(input: Value, seed: number): number {
  if (input === null) return fingerprint('-', seed)
  const { length } = input
  const half = MAX_FINGERPRINTED / 2
  const part = (from: number, to: number): string =>
    typeof input === 'string' ? input.slice(from, to) : input.toString('latin1', from, to)
  const text = length > MAX_FINGERPRINTED ? part(0, half) + part(length - half, length) : part(0, length)
  return fingerprint(text, seed + length + 1)
}

export function namesRelativeTime(values: readonly Value[]): boolean {
  return values.some((value) => typeof value === 'string' && RELATIVE_TIME.test(value))
}

/**
 * For a call whose values are not seen as the driver sends them. They tell repeats apart in the report,
 * and nothing is served by them. An object becomes a buffer, which is never taken for a setting's value.
 */
export function approximateValues(values: unknown): Value[] {
  if (!Array.isArray(values)) return []
  return values.map((value) => {
    if (value === null || value === undefined || Buffer.isBuffer(value)) return value ?? null
    try {
      return typeof value === 'object' ? Buffer.from(JSON.stringify(value)) : String(value)
    } catch {
      return null
    }
  })
}
