import { accessSync, closeSync, constants, existsSync, openSync, readSync, statSync } from 'node:fs'
import { constants as os } from 'node:os'
import { delimiter, resolve } from 'node:path'
import spawn from 'cross-spawn'
import { complain } from '../output/text.js'
import { relaySignals } from './signals.js'

// As shells have them.
const CANNOT_RUN = 126
const NOT_FOUND = 127
const KILLED = 128

/** An exit status, or the signal that ended a process. */
export type Ending = number | NodeJS.Signals

/** Runs the command with our standard streams, messages and signals. `hasRun` is false if it could not start. */
export function runChild(
  [program = '', ...args]: readonly string[],
  env: NodeJS.ProcessEnv,
): Promise<{ ending: Ending; hasRun: boolean }> {
  const child = spawn(program, args, { env, stdio: process.send ? [0, 1, 2, 'ipc'] : 'inherit' })
  const stopRelay = child.pid === undefined ? undefined : relaySignals(child)
  if (process.send) {
    child.on('message', (message, handle) => process.connected && process.send?.(message, handle))
    process.on(
      'message',
      (message, handle) => child.connected && child.send(message as object, handle as never),
    )
    process.on('disconnect', () => child.connected && child.disconnect())
  }
  return new Promise((done) => {
    child.once('exit', (code, signal) => {
      stopRelay?.()
      done({ ending: signal ?? code ?? 0, hasRun: true })
    })
    child.on('error', ({ code, syscall }: NodeJS.ErrnoException) => {
      if (!syscall?.startsWith('spawn')) return
      complain(
        `cannot run ${JSON.stringify(program)}: ${code === 'ENOENT' ? 'no such command is on the PATH' : code}.`,
      )
      done({ ending: code === 'ENOENT' ? NOT_FOUND : CANNOT_RUN, hasRun: false })
    })
  })
}

export function endAs(ending: Ending): never {
  if (typeof ending === 'number') process.exit(ending)
  process.removeAllListeners(ending)
  process.kill(process.pid, ending)
  // Node ignores some signals, and so does the first process of a container.
  process.exit(KILLED + os.signals[ending])
}

/** Turns this process into the command, where Node can. Otherwise it returns. */
export function becomeIfPossible(command: readonly string[], env: NodeJS.ProcessEnv): void {
  const { execve } = process as {
    execve?(file: string, args: readonly string[], env: NodeJS.ProcessEnv): never
  }
  const [program = ''] = command
  // A channel to the parent would be closed.
  if (execve === undefined || process.send !== undefined || process.platform === 'win32') return
  const folders = program.includes('/') ? [''] : (env.PATH ?? '').split(delimiter)
  const file = folders.map((folder) => resolve(folder, program)).find(isExecutable)
  if (file !== undefined && (file === process.execPath || canBeLoaded(file))) execve(file, command, env)
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK)
    return statSync(file).isFile()
  } catch {
    return false
  }
}

/** Node aborts if `execve` fails, so a file that the kernel might refuse goes the other way. */
function canBeLoaded(file: string): boolean {
  const start = Buffer.alloc(256)
  try {
    const handle = openSync(file, 'r')
    readSync(handle, start)
    closeSync(handle)
  } catch {
    return false
  }
  const text = start.toString('latin1')
  const [, interpreter] = /^#![ \t]*([^ \t\n]+)/.exec(text) ?? []
  return interpreter === undefined ? text.startsWith('\x7fELF') : existsSync(interpreter)
}
