import { callers } from './warnings.js'

/** A cache or an arena, as messages show it. */
export interface Labelled {
  readonly label: string
}

const MAX_SOURCE_LENGTH = 60

/** The folder of this package's build, with either kind of slash. */
function ownFolder(frames: readonly string[]): string {
  return /\((.*)diagnostics[\\/]/.exec(frames[0] ?? '')?.[1] ?? 'node:'
}

/** The frames of the running code that are neither Node's nor this package's. `stack` must begin in this folder. */
export function foreignFrames(stack: string): string[] {
  const frames = stack.split('\n')
  const folder = ownFolder(frames)
  return frames.filter(
    (frame) => /:\d+:\d+/.test(frame) && !frame.includes(folder) && !/[ (]node:/.test(frame),
  )
}

/** The file and line of the application's running code, and of its caller, since a factory makes many caches on one line. */
export function placeOfCaller(): string | undefined {
  const stack = function inThisFolder(): string {
    return callers()
  }
  const places = foreignFrames(stack()).map((frame) => /([^\\/ (]+:\d+):\d+\)?$/.exec(frame)?.[1])
  return places.slice(0, 2).join(', from ') || undefined
}

/** How a message shows a cache that has no name: by where it was made, or else by the start of its function. */
export function labelOfUnnamed(kind: string, place: string | undefined, fn: object | undefined): string {
  if (place !== undefined) return `"${kind}" (made at ${place})`
  if (fn === undefined) return `"${kind}"`
  const source = Function.prototype.toString.call(fn).replace(/\s+/g, ' ')
  return `"${kind}" (${source.length > MAX_SOURCE_LENGTH ? `${source.slice(0, MAX_SOURCE_LENGTH)}…` : source})`
}
