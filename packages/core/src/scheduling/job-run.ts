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

let latest: JobRun | undefined

export function currentRun(): JobRun {
  if (latest === undefined || latest.isOver) latest = new JobRun()
  return latest
}
