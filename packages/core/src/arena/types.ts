/** A typed array class, such as `Float64Array`. */
export interface TypedArrayClass<T> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T
  readonly BYTES_PER_ELEMENT: number
}

/** Gives `create` typed arrays from one contiguous block, which the arena zeroes in one pass. */
export interface Slab {
  alloc<T extends ArrayBufferView>(type: TypedArrayClass<T>, length: number): T
  alloc(type: typeof Buffer, length: number): Buffer
}

/** Describes the objects of an arena. They are valid until the session that took them ends. */
export interface ArenaOptions<V> {
  /** Objects preallocated, and objects one session may take. Beyond that they are created fresh. */
  size: number
  create: (slab: Slab) => V
  /** Restores a used object; slab arrays are restored before it runs. Default: derived from `create`. */
  reset?: ((object: V) => void) | undefined
  /** Return false to have a used object replaced, say because it grew too large. */
  reusable?: ((object: V) => boolean) | undefined
  /** The most objects kept between sessions. Default: 16 × `size`, and at least 256. */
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
  /** Memory left to the garbage collector because its session did not end cleanly. */
  dropped: number
  /** Memory that could not be reused after a clean end. */
  rejected: number
  /** Memory waiting in the pool now. */
  idle: number
  /** The most that one session has taken. */
  highWater: number
}
