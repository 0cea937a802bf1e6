import { checkFunction } from '../diagnostics/checks.js'
import { ReqCacheError } from '../diagnostics/errors.js'
import type { InternalSession } from '../session/protocol.js'
import { LiveSession } from '../session/session.js'
import { fallback } from '../session/store.js'

/** The hooks of vitest, Jest, Mocha or `node:test`. */
export interface TestHooks {
  beforeEach(hook: () => void): unknown
  afterEach(hook: () => void): unknown
}

/** What `node:test` tells a hook. It also calls hooks for subtests, and skips `afterEach` for a test that skips itself. */
interface NodeTest {
  readonly fullName?: unknown
  after?(hook: () => void): void
}

interface Running {
  readonly test: NodeTest | undefined
  readonly session: InternalSession
}

/** The open sessions of all calls, since a setup file and a test file may each make one. */
const open = new Set<InternalSession>()

/**
 * Gives each test a fresh session, which code outside any other session finds. It refuses to run where
 * `NODE_ENV` is `production`, or when tests overlap.
 *
 * @example
 * sessionPerTest({ beforeEach, afterEach })
 */
export function sessionPerTest(hooks: TestHooks): void {
  checkFunction('"beforeEach" of sessionPerTest()', hooks?.beforeEach)
  checkFunction('"afterEach" of sessionPerTest()', hooks.afterEach)
  refuseProduction()
  const running = new Set<Running>()

  function begin(test: NodeTest | undefined): void {
    const overlaps = [...running].some((other) => !isSubtest(test, other.test))
    const own = { test, session: new LiveSession(undefined) }
    running.add(own)
    if (typeof test?.after === 'function') test.after(() => end(own))
    if (overlaps) throw overlapping()
    open.add(own.session)
    fallback.session = own.session
  }

  function end(test: Running | undefined): void {
    if (test === undefined || !running.delete(test)) return
    test.session.end()
    open.delete(test.session)
    fallback.session = [...open].at(-1)
  }

  // They declare no parameter, which Jest and Mocha would take for a `done` callback, and vitest for fixtures.
  hooks.beforeEach(function beginSession(): void {
    refuseProduction()
    // biome-ignore lint/complexity/noArguments: see above
    begin(arguments[0])
  })
  hooks.afterEach(function endSession(): void {
    // biome-ignore lint/complexity/noArguments: see above
    const test: NodeTest | undefined = arguments[0]
    // Ending it with `after` lets the test's own `afterEach` hooks still find the session.
    if (typeof test?.after !== 'function')
      end([...running].findLast((each) => each.test === test) ?? [...running].at(-1))
  })
}

function isSubtest(test: NodeTest | undefined, parent: NodeTest | undefined): boolean {
  return typeof test?.fullName === 'string' && test.fullName.startsWith(`${parent?.fullName} > `)
}

function overlapping(): ReqCacheError {
  return new ReqCacheError(
    'REQCACHE_UNSUPPORTED',
    'sessionPerTest() found two tests that overlap, and they would share one session. Run them one after the other, ' +
      'or wrap each concurrent test in runSession(() => ...) instead.',
  )
}

function refuseProduction(): void {
  if (process.env.NODE_ENV !== 'production') return
  throw new ReqCacheError(
    'REQCACHE_UNSUPPORTED',
    'sessionPerTest() does not run where NODE_ENV is "production", since all code outside a session would share its session. ' +
      'Run the tests with another NODE_ENV, or wrap each in runSession(() => ...).',
  )
}
