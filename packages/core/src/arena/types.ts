/** A typed array class, such as `Float64Array`. */
export interface TypedArrayClass<T> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T
  readonly BYTES_PER_ELEMENT: number
}

/** Gives `create` zeroed typed arrays, carved from a block that one session's objects share. */
export interface Slab {
  alloc<T extends ArrayBufferView>(type: TypedArrayClass<T>, length: number): T
  alloc(type: typeof Buffer, length: number): Buffer
}

/** Describes the objects of an arena. By default nothing is reused, so they stay valid for good. */
export interface ArenaOptions<V> {
  /** How many objects to preallocate. A session that takes more gets fresh ones. */
  size: number
  create: (slab: Slab) => V
  /** Recycles slab memory at a clean end, which empties the session's slab arrays. Default: on with `reset`. */
  reuse?: boolean | undefined
  /** Recycles the objects themselves. It restores a used one; slab arrays are restored before it runs. */
  reset?: ((object: V) => void) | undefined
  /** With `reset`: return false to have a used object replaced, say because it grew too large. */
  reusable?: ((object: V) => boolean) | undefined
  /** The most objects kept ready between sessions. Default: `size`, and more within a budget that all arenas share. */
  maxIdle?: number | undefined
}

/** An arena's totals over all sessions. */
export interface ArenaStats {
  /** Takes that the pool served. */
  hits: number
  /** Takes beyond the pool's limit, served by fresh memory. */
  overflows: number
  /** Memory made for the pool, the preallocated included. */
  created: number
  /** Memory lent to sessions that did not end cleanly. It is never reused. */
  dropped: number
  /** Memory that was to be reused after a clean end, and could not be. */
  rejected: number
  /** Memory waiting in the pool now. */
  idle: number
  /** The most that one session has taken. */
  highWater: number
}
