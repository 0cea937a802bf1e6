import { aBoolean, aFunction, anInteger, checkOptions } from '../diagnostics/checks.js'
import type { HttpSessionOptions } from './types.js'

export const DEFAULT_GRACE_MS = 30_000

const rules = {
  onSessionEnd: aFunction,
  serverTiming: aBoolean,
  cacheInStreams: aBoolean,
  abortGraceMs: anInteger(0, 2 ** 31 - 1),
}
const checked = new WeakSet<object>()

/** Throws if the options are bad. An adapter calls it at start-up, so that no request has to find out. */
export function checkSessionOptions(options: HttpSessionOptions<never>): void {
  checkOptions('reqCache', options, rules)
  checked.add(options)
}

export function checkSessionOptionsOnce(options: HttpSessionOptions<never>): void {
  if (!checked.has(options)) checkSessionOptions(options)
}
