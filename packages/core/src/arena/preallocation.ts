import { types } from 'node:util'
import { invalidOption } from '../diagnostics/checks.js'

const MAX_PREALLOCATED_BYTES = 2 ** 30

/** Refuses at once what would otherwise take minutes to build, or abort the process. */
export function checkPreallocation(owner: string, option: string, bytes: number): void {
  if (bytes <= MAX_PREALLOCATED_BYTES) return
  throw invalidOption(
    owner,
    `option "${option}" would preallocate about ${Math.ceil(bytes / 2 ** 20)} MiB, and the limit is ` +
      `${MAX_PREALLOCATED_BYTES / 2 ** 20} MiB. Lower it: a session may still take more than is preallocated.`,
  )
}

/** Roughly the bytes that `value` holds and `twin`, built the same way, does not share with it. */
export function weigh(value: unknown, twin: unknown, depth = 0): number {
  if (typeof value !== 'object' || value === null || value === twin || depth > 4) return 0
  if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)) return 100 + value.byteLength
  if (Array.isArray(value))
    return 32 + value.length * (8 + weigh(value[0], (twin as unknown[])?.[0], depth + 1))
  let bytes = 24
  for (const [key, { value: field }] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
    bytes += 8 + weigh(field, Object.getOwnPropertyDescriptor(Object(twin), key)?.value, depth + 1)
  }
  return bytes
}
