// A signal may be sent to the command alone, or to its whole process group, as by Ctrl+C and by systemd. The
// first must be passed on. The second has reached the application already, and a copy would cut its shutdown
// short. Node does not say who a signal was sent to, so a third process in the group serves as a witness.
import { type ChildProcess, spawn } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'

const SIGNALS: readonly NodeJS.Signals[] = [
  'SIGHUP',
  'SIGINT',
  'SIGQUIT',
  'SIGTERM',
  'SIGUSR1',
  'SIGUSR2',
  'SIGALRM',
  'SIGABRT',
  'SIGWINCH',
  'SIGTSTP',
  'SIGCONT',
]

/** A service manager signals the processes of a group one after another. */
const SPREAD_MS = 50

const ASK = '?'
const READY = '!'

/** It reports each signal, and answers when it has reported all. If the command is killed outright, so is the application. */
const WITNESS = `
  const tell = (message) => process.send(message, () => {})
  for (const signal of ${JSON.stringify(SIGNALS)}) process.on(signal, () => tell(signal))
  process.on('message', (message) => setImmediate(setImmediate, tell, message))
  const orphaned = () => {
    try { process.kill(Number(process.argv[1]), 'SIGKILL') } catch {}
    process.exit()
  }
  tell('${READY}')
  if (process.connected) process.on('disconnect', orphaned)
  else orphaned()`

class Witness {
  readonly #args: string[]
  /** Signals that it has had, and that the command has not yet matched with one of its own. */
  readonly #seen: unknown[] = []
  #process: ChildProcess | undefined
  #isReady = false
  #answer: (() => void) | undefined

  /** It has the command line too, so that `pkill -f` finds all three processes or none. */
  constructor(child: ChildProcess) {
    this.#args = ['-e', WITNESS, String(child.pid), ...child.spawnargs]
    this.#start()
  }

  async hasHad(signal: NodeJS.Signals): Promise<boolean> {
    // Until it has its listeners, SIGTSTP stops it, and it would never answer. A second copy of these two does no harm.
    if (!this.#isReady && (signal === 'SIGTSTP' || signal === 'SIGCONT')) {
      this.stop()
      this.#start()
      return false
    }
    await new Promise<void>((resolve) => {
      this.#answer = resolve
      if (this.#process === undefined) resolve()
      else this.#process.send(ASK, () => {})
    })
    const at = this.#seen.indexOf(signal)
    return at !== -1 && this.#seen.splice(at, 1).length > 0
  }

  stop(): void {
    this.#process?.removeAllListeners('exit').removeAllListeners('message').kill('SIGKILL')
    this.#answer?.()
  }

  #start(): void {
    const env = { ...process.env, NODE_OPTIONS: '' }
    const witness = spawn(process.execPath, this.#args, { env, stdio: ['ignore', 'ignore', 'ignore', 'ipc'] })
    const gone = (signal: NodeJS.Signals | null): void => {
      this.#process = undefined
      // A signal that comes while it is still starting ends it.
      if (signal !== null && SIGNALS.includes(signal)) {
        this.#seen.push(signal)
        this.#start()
      }
      this.#answer?.()
    }
    this.#isReady = false
    witness.on('message', (message) => {
      if (message === READY) this.#isReady = true
      else if (message === ASK) this.#answer?.()
      else this.#seen.push(message)
    })
    witness.on('exit', (_code, signal) => gone(signal)).on('error', () => gone(null))
    this.#process = witness
  }
}

/** Makes each signal that the command gets reach `child` once. Returns what to call when the child has exited. */
export function relaySignals(child: ChildProcess): () => void {
  if (process.platform === 'win32') {
    // There, the console gives its signals to every process.
    for (const signal of ['SIGINT', 'SIGBREAK']) process.on(signal, () => {})
    return () => {}
  }
  const witness = new Witness(child)
  let queue = Promise.resolve()
  let isSuspended = false

  function onSignal(signal: NodeJS.Signals): void {
    const spread = sleep(SPREAD_MS)
    if (signal === 'SIGTSTP' || signal === 'SIGCONT') isSuspended = signal === 'SIGTSTP'
    queue = queue.then(async () => {
      await spread
      if (!(await witness.hasHad(signal))) child.kill(signal)
      if (signal === 'SIGTSTP' && isSuspended) suspend()
    })
  }

  /** The shell gives its prompt back only once the command itself has stopped. */
  function suspend(): void {
    process.off('SIGTSTP', onSignal)
    process.kill(process.pid, 'SIGTSTP')
    process.on('SIGTSTP', onSignal)
  }

  for (const signal of SIGNALS) process.on(signal, onSignal)
  return () => witness.stop()
}
