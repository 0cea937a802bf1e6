import { type ChildProcess, fork } from 'node:child_process'

/** A process that answers each message with one message, and exits with its parent. */
export class Child {
  readonly #process: ChildProcess
  readonly #failed: Promise<never>

  constructor(script: URL, args: string[]) {
    // Strict mode would retire every object. The shop must write to the throwaway server, and not to someone's own.
    const DATABASE_URL = process.env.TEST_DATABASE_URL ?? ''
    const env = { ...process.env, NODE_ENV: 'production', REQCACHE_STRICT: '', DATABASE_URL }
    this.#process = fork(script, args, { execArgv: ['--expose-gc'], env })
    this.#failed = new Promise((_resolve, reject) =>
      this.#process.once('exit', (code, signal) =>
        reject(new Error(`The process for "${args.join(', ')}" exited with ${signal ?? code}.`)),
      ),
    )
    this.#failed.catch(() => {})
  }

  /** Rejects if the process exits. */
  get failed(): Promise<never> {
    return this.#failed
  }

  receive<T>(): Promise<T> {
    return Promise.race([new Promise<T>((resolve) => this.#process.once('message', resolve)), this.#failed])
  }

  ask<T>(question: string): Promise<T> {
    this.#process.send(question)
    return this.receive()
  }

  stop(): void {
    this.#process.kill()
  }
}

/** The child's side: sends `ready`, then answers questions. */
export function answerWith(ready: unknown, answers: Record<string, () => unknown> = {}): void {
  process.on('message', async (question: string) => process.send?.(await answers[question]?.()))
  process.on('disconnect', () => process.exit())
  process.send?.(ready)
}
