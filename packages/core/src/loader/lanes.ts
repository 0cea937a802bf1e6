import { Lane, type Sendable } from './lane.js'

/** The lanes of one loader in one session, by `Call.group`. */
export class Lanes<B extends Sendable> {
  /** For calls with no arguments or scope. Most are such, and so need no `Map`. */
  readonly #plain = new Lane<B>()
  #byGroup: Map<string, Lane<B>> | undefined

  of(group: string): Lane<B> {
    if (group === '') return this.#plain
    this.#byGroup ??= new Map()
    let lane = this.#byGroup.get(group)
    if (lane === undefined) {
      lane = new Lane()
      this.#byGroup.set(group, lane)
    }
    return lane
  }

  /** A long session may see any number of groups. */
  dropIfIdle(group: string): void {
    if (this.#byGroup?.get(group)?.isIdle) this.#byGroup.delete(group)
  }
}
