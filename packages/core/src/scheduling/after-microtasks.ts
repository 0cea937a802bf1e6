import { AsyncResource } from 'node:async_hooks'
import { MessageChannel } from 'node:worker_threads'

const resolved = Promise.resolve()

// Taken at load, so fake timers that a test installs later cannot stall us. Those installed
// earlier mark their `nextTick` with a `clock`; a message port is the one queue they leave alone.
const nextTick: (callback: () => void) => void = 'clock' in process.nextTick ? viaPort : process.nextTick

function viaPort(callback: () => void): void {
  const { port1, port2 } = new MessageChannel()
  port1
    .once('message', () => port1.close())
    .once(
      'message',
      AsyncResource.bind(() => callback()),
    )
  port2.postMessage(null)
}

/** Calls back once every promise job, and every job those queue, has run: before any timer or I/O. */
export function afterMicrotasks(callback: () => void): void {
  resolved.then(() => nextTick(callback))
}
