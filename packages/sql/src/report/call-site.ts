import { fileURLToPath } from 'node:url'

/** Enough to get through an ORM. Each frame more costs time. */
const FRAMES = 24
const TRAIL = 3
const MAX_REMEMBERED = 5000

/** The first lines of the application's own code on the stack, innermost first, as `file:line`. */
export type Trail = readonly string[]

const places = new Map<string, string>()

function framesAbove(entry: (...args: never[]) => unknown): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  const holder = { stack: [] }
  try {
    Error.stackTraceLimit = FRAMES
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

/** Where the application called `entry`, through any library between. */
export function trailTo(entry: (...args: never[]) => unknown): Trail {
  const trail: string[] = []
  try {
    for (const frame of framesAbove(entry)) {
      const file = frame.getFileName()
      if (file && !LIBRARY.test(file) && trail.push(placeOf(frame, file)) === TRAIL) break
    }
  } catch {
    // `Error` is frozen, or a hook on it threw. The statement goes without a site.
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
