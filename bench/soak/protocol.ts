/** A client that gets this status hangs up at once, in the middle of the handler. */
export const PLEASE_LEAVE = 299

/** Signs the cookie of the one stored session. */
export const SECRET = 'soak'

export const MODES = ['default', 'reuse', 'reset'] as const

/** Each takes one protection away, to show that the soak can fail. */
export const SABOTAGES = ['all-habits', 'without-clean-end-rule', 'without-binding'] as const

export interface SoakSettings {
  mode: (typeof MODES)[number]
  sabotage: (typeof SABOTAGES)[number] | undefined
}

export interface SoakReport {
  requests: number
  outcomes: Record<'completed' | 'failed' | 'aborted', number>
  /** How often each habit ran. */
  habits: Record<string, number>
  checks: number
  foreign: number
  open: number
  heap: number
  rss: number
}

export const MAX_HEAP_GROWTH = 5e6

export type Verdict = [passed: boolean, text: string]
