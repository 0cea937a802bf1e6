import { fileURLToPath } from 'node:url'

/** Enough to get through an ORM. */
const MAX_FRAMES = 30
const MAX_REMEMBERED = 5000

/** The first lines of the application's own code on the stack, innermost first, as `file:line`. */
export type Trail = readonly string[]

/** Each frame costs time, and an application's next call is mostly as deep as its last. */
let framesLastNeeded = MAX_FRAMES

const places = new Map<string, string>()

function framesAbove(entry: (...args: never[]) => unknown, count: number): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  const holder = { stack: [] }
  try {
    Error.stackTraceLimit = count
    Error.prepareStackTrace = (_error, frames) => frames
    Error.captureStackTrace(holder, entry)
    return Array.isArray(holder.stack) ? holder.stack : []
  } finally {
    Error.prepareStackTrace = prepareStackTrace
    Error.stackTraceLimit = stackTraceLimit
  }
}

// Prisma's generated runtime is not under node_modules, nor are reqcache's packages when linked from a checkout.
const LIBRARY =
  /^node:|[\\/]runtime[\\/]client\.m?js$|[\\/]node_modules[\\/]|[\\/]packages[\\/](?:core|sql|express|fastify)[\\/]dist[\\/](?:esm|cjs)[\\/]/

/** Where the application called `entry`, through any library between: up to `length` places. */
export function trailTo(entry: (...args: never[]) => unknown, length: number): Trail {
  try {
    const limit = length === 1 ? framesLastNeeded : MAX_FRAMES
    const trail = trailIn(framesAbove(entry, limit), length)
    return trail.length > 0 || limit === MAX_FRAMES ? trail : trailIn(framesAbove(entry, MAX_FRAMES), length)
  } catch {
    // `Error` is frozen, or a hook on it threw. The statement goes without a site.
    return []
  }
}

function trailIn(frames: NodeJS.CallSite[], length: number): Trail {
  const trail: string[] = []
  framesLastNeeded = MAX_FRAMES
  for (const [index, frame] of frames.entries()) {
    const file = frame.getFileName()
    if (!file || LIBRARY.test(file) || trail.push(placeOf(frame, file)) < length) continue
    framesLastNeeded = index + 1
    break
  }
  return trail
}

/** Whoever formats stacks in this process knows its source maps. */
function placeOf(frame: NodeJS.CallSite, file: string): string {
  const line = frame.getLineNumber()
  const key = `${file}:${line}:${frame.getColumnNumber()}`
  let place = places.get(key)
  if (place === undefined) {
    const formatted = String(Error.prepareStackTrace?.(new Error(), [frame]))
    const [, source = file, sourceLine = line] =
      /(?:\(|at (?:async )?)((?:file:\/\/|[A-Z]:\\|\/).*):(\d+):\d+\)?$/.exec(formatted) ?? []
    place = `${source.startsWith('file://') ? fileURLToPath(source) : source}:${sourceLine}`
    if (places.size === MAX_REMEMBERED) places.clear()
    places.set(key, place)
  }
  return place
}
