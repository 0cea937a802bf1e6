import type { EventEmitter } from 'node:events'

const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP']

/**
 * Calls `lastWord` before a signal ends the process. It listens for a signal only until the application does:
 * from then on, the application alone decides what that signal does, and sees no listener but its own.
 */
export function beforeFatalSignal(lastWord: () => void): void {
  const emitter: EventEmitter = process
  for (const signal of SIGNALS) {
    if (emitter.listenerCount(signal) > 0) continue
    const stop = (): void => void emitter.off(signal, onSignal).off('newListener', onNewListener)
    const onNewListener = (event: unknown): void => (event === signal ? stop() : undefined)
    function onSignal(): void {
      stop()
      lastWord()
      // Windows cannot send itself the third.
      process.kill(process.pid, process.platform === 'win32' && signal === 'SIGHUP' ? 'SIGTERM' : signal)
    }
    emitter.on(signal, onSignal)
    // Ahead of Node's own listener, which starts to catch the signal only if it is not doing so already.
    emitter.prependListener('newListener', onNewListener)
  }
}
