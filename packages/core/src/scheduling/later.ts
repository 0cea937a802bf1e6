import { AsyncResource } from 'node:async_hooks'
import { builtinModule } from '../values/builtin.js'

type Schedule = (callback: () => void) => unknown

const resolved = Promise.resolve()

// On workerd, `nextTick` is one more promise job, and does not wait for the others.
const onWorkerd =
  (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent === 'Cloudflare-Workers'

/** Fake timers have a `clock`, those of Jest's legacy mode are mocks, and those of `node:test` are bound methods. */
function isFake(schedule: object & { name: string }): boolean {
  return (
    'clock' in schedule || '_isMockFunction' in schedule || (!onWorkerd && schedule.name.startsWith('bound '))
  )
}

// Taken at load, so fake timers that a test installs later cannot stall us. A message port is the one
// queue that those installed earlier leave alone.
const real = (schedule: Schedule): Schedule => (isFake(schedule) ? viaPort : schedule)

/** Calls back in the next turn of the event loop, after whatever is queued for it already. */
export const nextTurn: Schedule = real(globalThis.setImmediate ?? setTimeout)

const { setTimeout: setTimer, clearTimeout: clearTimer } = globalThis

/** Calls back after `ms`, unless the function that it returns is called first. Without a real timer, it waits one turn. */
export function afterDelay(ms: number, callback: () => void, keepsProcessAlive = true): () => void {
  if (isFake(setTimer)) {
    let isCancelled = false
    nextTurn(() => isCancelled || callback())
    return () => {
      isCancelled = true
    }
  }
  const timer = setTimer(callback, ms)
  if (!keepsProcessAlive) timer.unref?.()
  return () => clearTimer(timer)
}

/** A timer that keeps no process alive. Under jsdom, and on some runtimes, a timer is a number and has no `unref`. */
export function backgroundTimer(callback: () => void, ms: number): NodeJS.Timeout {
  const timer = setTimeout(callback, ms)
  timer.unref?.()
  return timer
}

const nextTick = onWorkerd ? nextTurn : real(process.nextTick)

function viaPort(callback: () => void): void {
  // jsdom hides the global one.
  const { port1, port2 } = new (builtinModule('node:worker_threads').MessageChannel)()
  const call = AsyncResource.bind(() => callback())
  port1.once('message', () => {
    port1.close()
    call()
  })
  port2.postMessage(null)
}

/** Calls back once every promise job, and every job those queue, has run: before any timer or I/O. */
export function afterMicrotasks(callback: () => void): void {
  resolved.then(() => nextTick(callback))
}

/** For a callback that is scheduled again and again: gives a function that does `afterMicrotasks(callback)`. */
export function prepareAfterMicrotasks(callback: () => void): () => void {
  const job = (): unknown => nextTick(callback)
  return () => void resolved.then(job)
}
