import { WHEN_SETTLED_FRAMES } from '@reqcache/core/internal'
import { BoundedMap } from '../session/bounded-map.js'
import { fingerprint } from '../statement/fingerprint.js'
import { originalPositionOf, pathOf } from './source-maps.js'

/** Enough to get through an ORM. */
const MAX_FRAMES = 40
/** Enough to get through an application's own helpers, to the lines that tell its loops apart. */
const MAX_SITES = 8

/** Drivers, pools, ORMs, tracers and promise libraries. Their lines say nothing about why a statement ran. */
const PLUMBING = new RegExp(
  `^(?:${[
    '@?reqcache|pg|mysql2|tarn|generic-pool|@databases|slonik',
    'knex|objection|bookshelf|kysely|drizzle-orm|@?sequelize|@?typeorm|@mikro-orm|[@.]prisma|retry-as-promised',
    '@opentelemetry|dd-trace|dc-polyfill|@sentry|newrelic|elastic-apm-node|shimmer|import-in-the-middle',
    'bluebird|rxjs|tslib|spex|async|lodash|dataloader|regenerator-runtime|@babel/runtime',
  ].join('|')})(?:$|[-/])`,
)
/** Their lines are shown only where there is nothing better. */
const FRAMEWORK = /^(?:@nestjs|@apollo|@koa|express|router|fastify|koa|hono|graphql)(?:$|[-/])/
/** The same goes for a product's own ORM, such as `@strapi/database`: every statement passes one line of it. */
const DATA_LAYER = /^@[^/]+\/(?:database|db|orm|drizzle)(?:$|-)/
const PACKAGE = /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/
// Prisma's generated runtime is not under node_modules, nor are reqcache's packages when linked from a checkout.
const PLUMBING_FILE =
  /^node:|[\\/]runtime[\\/]client\.m?js$|[\\/]packages[\\/](?:core|sql|express|fastify)[\\/]dist[\\/](?:esm|cjs)[\\/]/

/** The lines that led to a statement, innermost first, as `file:line`. */
export interface CallSites {
  /** All that are not plumbing. */
  readonly all: readonly string[]
  /** Stands for the place of each call in the compiled code, since a line may have several. It is 0 for a caller that was only awaiting, which shows the place of its `await`. */
  readonly positions: readonly number[]
  /** Those of them that are in no package. */
  readonly own: readonly string[]
  /** Whether DataLoader called them. */
  readonly inLoader: boolean
}

export const NO_SITES: CallSites = { all: [], positions: [], own: [], inLoader: false }

type Owner = 'own' | 'package' | 'plumbing' | 'loader'

const owners = new BoundedMap<string, Owner>(5000)
const places = new BoundedMap<string, { site: string; owner: Owner }>(5000)

/** The package that a file or a site is in, if any. */
export function packageOf(path: string): string | undefined {
  return PACKAGE.exec(path)?.[1]?.replace('\\', '/')
}

/** Who called `entry`, through any library between. */
export function callersOf(entry: (...args: never[]) => unknown): CallSites {
  const sites = { all: [] as string[], positions: [] as number[], own: [] as string[], inLoader: false }
  try {
    for (const frame of framesAbove(entry)) {
      const file = fileOf(frame)
      if (!file) continue
      const inFile = ownerOf(file)
      const { site, owner } =
        inFile === 'own' || inFile === 'package' ? placeOf(frame, file) : { owner: inFile }
      sites.inLoader ||= owner === 'loader'
      if (site === undefined || owner === 'plumbing' || owner === 'loader') continue
      if (sites.all.length < MAX_SITES) {
        sites.all.push(site)
        sites.positions.push(
          frame.isAsync() ? 0 : fingerprint(`${frame.getLineNumber()}:${frame.getColumnNumber()}`),
        )
      }
      if (owner === 'own' && sites.own.push(site) === MAX_SITES) break
    }
  } catch {
    // `Error` is frozen, or a hook on it threw. The statement goes without a site.
  }
  return sites
}

/**
 * A number that stands for those callers within the session, or 0 if there are none. It reads no source map.
 * A framework's lines count only where there are no others, since they vary with what was awaited before.
 */
export function placeOfCaller(entry: (...args: never[]) => unknown): number {
  const places = { own: 0, package: 0, plumbing: 0, loader: 0 }
  try {
    for (const frame of framesAbove(entry)) {
      const file = fileOf(frame)
      if (!file) continue
      // `runSession` calls its function through these.
      if (WHEN_SETTLED_FRAMES.includes(frame.getFunctionName() ?? '')) break
      const owner = ownerOf(file)
      if (owner !== 'plumbing') places[owner] = fingerprint(`${file}:${frame.getLineNumber()}`, places[owner])
    }
  } catch {
    // As in `callersOf`.
  }
  return places.own || places.package
}

/** A development server evaluates each module, and names it in a comment. */
function fileOf(frame: NodeJS.CallSite): string | null | undefined {
  return frame.getFileName() ?? (frame.isEval() ? frame.getScriptNameOrSourceURL() : undefined)
}

function framesAbove(entry: (...args: never[]) => unknown): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  const holder = { stack: [] }
  try {
    Error.stackTraceLimit = MAX_FRAMES
    Error.prepareStackTrace = (_error, frames) => frames
    Error.captureStackTrace(holder, entry)
    return Array.isArray(holder.stack) ? holder.stack : []
  } finally {
    Error.prepareStackTrace = prepareStackTrace
    Error.stackTraceLimit = stackTraceLimit
  }
}

function ownerOf(file: string): Owner {
  return owners.getOrCreate(file, () => {
    const name = packageOf(file)
    if (name === 'dataloader') return 'loader'
    if (PLUMBING_FILE.test(file) || (name !== undefined && PLUMBING.test(name))) return 'plumbing'
    return name === undefined ? 'own' : 'package'
  })
}

/** In a bundle, only the source map tells the application's lines from a library's. */
function placeOf(frame: NodeJS.CallSite, file: string): { site: string; owner: Owner } {
  return places.getOrCreate(`${file}:${frame.getLineNumber()}:${frame.getColumnNumber()}`, () => {
    const path = pathOf(file)
    // A package's map mostly points at sources that it does not ship.
    const position =
      ownerOf(file) === 'own' ? originalPositionOf(frame, path) : { file: path, line: frame.getLineNumber() }
    return { site: `${position.file}:${position.line}`, owner: ownerOf(position.file) }
  })
}

/** The lines to show: the user's own, or where there are none, the nearest. */
export function sitesToShow({ all, own }: CallSites): readonly string[] {
  const useful = own.length > 0 ? own : all.filter((site) => !isInFramework(site))
  return (useful.length > 0 ? useful : all).slice(0, 3)
}

/** Without the lines of packages. */
export function ownOf(sites: CallSites): CallSites {
  return {
    ...sites,
    all: sites.own,
    positions: sites.positions.filter((_, at) => sites.own.includes(sites.all[at] as string)),
  }
}

/** The line of `inner`, under the callers of `outer`. A helper's stack often ends at the helper, where its checkout's goes on. */
export function withCallersOf(inner: CallSites, outer: CallSites): CallSites {
  const join = <T>(head: readonly T[], rest: readonly T[]): T[] => [...head.slice(0, 1), ...rest.slice(1)]
  const [all, own] = [join(inner.all, outer.all), join(inner.own, outer.own)]
  return {
    all,
    own,
    positions: join(inner.positions, outer.positions),
    inLoader: inner.inLoader || outer.inLoader,
  }
}

/** A product's own ORM counts as one. */
export function isInFramework(site: string): boolean {
  const name = packageOf(site) ?? ''
  return FRAMEWORK.test(name) || DATA_LAYER.test(name)
}

/**
 * Whether two statements came from the same line, by the same way. The stacks of one loop still differ:
 * after the first `await`, only the callers that await are left, and a recursion adds its own line.
 */
export function isSamePath(one: CallSites, other: CallSites): boolean {
  const [first, second] = [one.all, other.all]
  if (first.length === 0 || second.length === 0) return first.length === second.length
  const at = first.findIndex((site, index) => site !== second[index])
  if (first.slice(0, at === -1 ? undefined : at).some((_, index) => isOtherCall(one, other, index)))
    return false
  if (at === -1 || at === second.length) return true
  if (at === 0) return false
  const [a, b] = [first[at] as string, second[at] as string]
  // Which of a framework's lines called the user's code makes no difference.
  if (packageOf(first[0] as string) === undefined && (packageOf(a) ?? packageOf(b)) !== undefined) return true
  return first.includes(b, at) || second.includes(a, at)
}

/** Whether they are two calls on one line, as in `Promise.all([find(a), find(b)])`. The calls of a recursion count as one. */
function isOtherCall(one: CallSites, other: CallSites, index: number): boolean {
  const [a, b] = [one.positions[index], other.positions[index]]
  const recurs = ({ all, positions }: CallSites): boolean =>
    all.some((site, at) => at !== index && site === all[index] && [0, a, b].includes(positions[at]))
  return Boolean(a && b) && a !== b && !recurs(one) && !recurs(other)
}
