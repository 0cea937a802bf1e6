import { fork } from 'node:child_process'
import { once } from 'node:events'

/** A process that sends `ready` when it listens, and answers each message with its totals so far. */
export interface ServerProcess<Ready, Totals> {
  ready: Ready
  totals(): Promise<Totals>
  /** Stops it, and gives what it wrote to its standard error. */
  stop(): Promise<string>
}

export async function startProcess<Ready, Totals>(
  script: string,
  env: NodeJS.ProcessEnv,
  execArgv: string[] = [],
): Promise<ServerProcess<Ready, Totals>> {
  const child = fork(new URL(script, import.meta.url), {
    execArgv,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
  })
  let errors = ''
  child.stderr?.on('data', (chunk) => {
    errors += chunk
  })
  const exited = once(child, 'exit').then(([code]) => {
    if (code === 0) return errors
    console.error(errors)
    process.exit(1)
  })
  const receive = async <T>(): Promise<T> => (await once(child, 'message'))[0]
  return {
    ready: await receive<Ready>(),
    totals(): Promise<Totals> {
      child.send('totals')
      return receive()
    },
    stop(): Promise<string> {
      child.disconnect()
      return exited
    },
  }
}

/** The other side of `startProcess`. */
export function serveParent(ready: object, totals: () => object): void {
  process.on('message', () => process.send?.(totals()))
  process.on('disconnect', () => process.exit())
  process.send?.(ready)
}
