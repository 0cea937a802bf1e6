import { fork } from 'node:child_process'
import { once } from 'node:events'
import type { Ready, Totals } from './servers.js'

export interface ServerProcess extends Ready {
  totals(): Promise<Totals>
  /** Stops it, and gives what it wrote to its standard error. */
  stop(): Promise<string>
}

export async function startServers(execArgv: string[], env: NodeJS.ProcessEnv): Promise<ServerProcess> {
  const child = fork(new URL('./servers.js', import.meta.url), {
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
    ...(await receive<Ready>()),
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
