/** What all keys of one batch have in common. */
export interface Call {
  readonly receiver: unknown
  readonly args: readonly unknown[]
  /** Stands for those two and the scope, as they were at the call. */
  readonly group: string
}

export const PLAIN_CALL: Call = { receiver: undefined, args: [], group: '' }

/** What one call of a batch function is asked for. */
export class BatchRequest<K> {
  readonly call: Call
  readonly keys: readonly K[]
  /** The id of each key as it was at its call, and the place of each id. They are absent for a `ReqLoader`. */
  readonly keyIds: readonly unknown[] | undefined
  readonly places: Map<unknown, number> | undefined = undefined
  /** The function's own copy of the keys, which it may change. */
  readonly given: K[]

  /** With `keyIds`, each key is asked for once. One is there twice where calls pass through, or its entry was removed in between. */
  constructor(call: Call, keys: readonly K[], keyIds: readonly unknown[] | undefined) {
    this.call = call
    this.keys = keys
    this.keyIds = keyIds
    if (keyIds !== undefined) {
      const places = placesOf(keyIds)
      const hasRepeats = places.size < keyIds.length
      if (hasRepeats) {
        this.keys = Array.from(places.values(), (place) => keys[place] as K)
        this.keyIds = [...places.keys()]
      }
      this.places = hasRepeats ? placesOf(this.keyIds as unknown[]) : places
    }
    this.given = this.keys.slice()
  }
}

function placesOf(ids: readonly unknown[]): Map<unknown, number> {
  const places = new Map<unknown, number>()
  for (let place = 0; place < ids.length; place++) places.set(ids[place], place)
  return places
}
