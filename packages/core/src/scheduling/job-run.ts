import { afterMicrotasks } from './later.js'

/** One run of promise jobs: all the code from now until the next timer or I/O. */
export class JobRun {
  isOver = false
  readonly #callbacks: (() => void)[] = []

  constructor() {
    afterMicrotasks(() => {
      this.isOver = true
      for (const callback of this.#callbacks.splice(0)) callback()
    })
  }

  onEnd(callback: () => void): void {
    this.#callbacks.push(callback)
  }
}

const latest = new WeakMap<object, JobRun>()

/** Each owner, such as a session, has its own. Workers drop the timers of a request that is over, so its last run may never end. */
export function currentRun(owner: object): JobRun {
  const known = latest.get(owner)
  if (known?.isOver === false) return known
  const run = new JobRun()
  latest.set(owner, run)
  return run
}
