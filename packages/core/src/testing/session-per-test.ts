import { checkFunction } from '../diagnostics/checks.js'
import { ReqCacheError } from '../diagnostics/errors.js'
import type { InternalSession } from '../session/protocol.js'
import { LiveSession } from '../session/session.js'
import { fallback } from '../session/store.js'
import { followServers } from './without-adapter.js'

/** The hooks of vitest, Jest, Mocha or `node:test`. */
export interface TestHooks {
  beforeEach(hook: () => void): unknown
  afterEach(hook: () => void): unknown
}

/** What vitest or `node:test` tells a hook. The second also calls hooks for subtests. */
interface TestContext {
  readonly fullName?: unknown
  onTestFinished?(hook: () => void): void
  after?(hook: () => void): void
}

/** What the runners leave on the global object. */
const runner = globalThis as {
  readonly __vitest_worker__?: {
    current?: { context?: TestContext; result?: { hooks?: { beforeEach?: string } } }
  }
  readonly expect?: { getState?(): { currentTestName?: string } }
  afterAll?(hook: () => void): void
  after?(hook: () => void): void
}

interface Running {
  /** Absent under Jest and Mocha. */
  readonly test: TestContext | undefined
  readonly session: InternalSession
  /** Whether our `afterEach` has run, and Jest's name for the test at that time. */
  isDone: boolean
  name?: string | undefined
}

/** The tests of all calls that have an open session, since a setup file and a test file may each make a call. */
const open: Running[] = []

/**
 * Gives each test a fresh session, which code outside any other session finds, but not a server's requests. It lasts
 * through the test's clean-up. It refuses to run where `NODE_ENV` is `production`, or when tests overlap.
 *
 * @example
 * sessionPerTest({ beforeEach, afterEach })
 */
export function sessionPerTest(hooks: TestHooks): void {
  checkFunction('"beforeEach" of sessionPerTest()', hooks?.beforeEach)
  checkFunction('"afterEach" of sessionPerTest()', hooks.afterEach)
  refuseProduction()
  const testDuringRequest = followServers()
  const running = new Set<Running>()

  function begin(test: TestContext | undefined): void {
    // Jest and Mocha have no hook after the last `afterEach`, so there a session lasts until the next test.
    if (test === undefined) endAll()
    else if ([...running].some((other) => other.test === test)) return
    const overlaps = [...running].some((other) => !isSubtest(test, other.test))
    const own: Running = { test, session: new LiveSession(undefined), isDone: false }
    running.add(own)
    // vitest calls these last to first, whatever has failed. `node:test` skips `afterEach` for a test that skips itself.
    test?.onTestFinished?.(() => end(own))
    test?.after?.(() => own.isDone || end(own))
    if (overlaps) throw overlapping()
    open.push(own)
    fallback.session = own.session
  }

  function end(test: Running): void {
    if (!running.delete(test)) return
    test.session.end()
    if (open.includes(test)) open.splice(open.indexOf(test), 1)
    fallback.session = open.at(-1)?.session
  }

  function endAll(): void {
    for (const test of running) end(test)
  }

  fallback.find = () => {
    // vitest sets up automatic fixtures before it calls a hook.
    const task = runner.__vitest_worker__?.current
    if (open.length === 0 && task?.result?.hooks?.beforeEach === 'run') begin(contextOf(task.context))
    const latest = open.at(-1)
    // Jest calls no hooks for a concurrent test, which must not find the session of the test before it.
    const isOver = latest?.isDone && latest.test === undefined && latest.name !== currentTestName()
    return isOver || testDuringRequest.getStore() === fallback.session ? undefined : fallback.session
  }

  // They declare no parameter, which Jest and Mocha would take for a `done` callback, and vitest for fixtures.
  hooks.beforeEach(function beginSession(): void {
    refuseProduction()
    // biome-ignore lint/complexity/noArguments: see above
    begin(contextOf(arguments[0]))
  })
  hooks.afterEach(function noteEnd(): void {
    // biome-ignore lint/complexity/noArguments: see above
    const test = contextOf(arguments[0])
    const own = [...running].findLast((each) => each.test === test)
    if (own === undefined) return
    own.isDone = true
    own.name = currentTestName()
    // By now the test has added its own `after` callbacks, so this one is the last.
    test?.after?.(() => end(own))
    // Under any other runner, nothing would end the last session.
    if (test === undefined && afterAll === undefined) end(own)
  })
  const afterAll = runner.__vitest_worker__ === undefined ? (runner.afterAll ?? runner.after) : undefined
  afterAll?.(() => endAll())
}

function contextOf(given: TestContext | undefined): TestContext | undefined {
  return typeof (given?.onTestFinished ?? given?.after) === 'function' ? given : undefined
}

function currentTestName(): string | undefined {
  return runner.expect?.getState?.().currentTestName
}

function isSubtest(test: TestContext | undefined, parent: TestContext | undefined): boolean {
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
