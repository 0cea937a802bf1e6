/** A client that gets this status hangs up at once, in the middle of the handler. */
export const PLEASE_LEAVE = 299

export interface SoakReport {
  requests: number
  outcomes: Record<'completed' | 'failed' | 'aborted', number>
  checks: number
  foreign: number
  open: number
  heap: number
}
