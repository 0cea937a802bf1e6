/**
 * Room for 2ⁿ objects, whose slab arrays share one block. A chunk belongs to one session at a time,
 * which is why the `.buffer` behind an object never holds bytes of another session.
 */
export class Chunk<V> {
  readonly order: number
  /** Slab bytes per object. */
  readonly stride: number
  block: Uint8Array<ArrayBuffer> | undefined
  /** With `reset`: every object. With `reuse` or `strict`: those handed out. Otherwise empty. */
  readonly objects: V[] = []
  /** Whether an object got slab arrays outside the block, where `wipe` does not reach. */
  spilled = false
  /** The places of objects that have taken a slab array since `create`. `wipe` does not reach that, so they are replaced. */
  outgrown: Set<number> | undefined = undefined
  /** Whether it came from the idle pool, and was not made on demand. */
  pooled = false
  /** Objects lent to the session that holds the chunk. */
  used = 0
  /** The most that this session may take: all, unless it reaches the arena's `size` first. */
  limit = 0
  /** The chunk that the same session took before this one. */
  previous: Chunk<V> | undefined = undefined
  /** Kept apart from `block`, whose getter is a call into the runtime. */
  buffer: ArrayBuffer | undefined
  /** How many arrays have been carved from the block. */
  arrays = 0
  /** The block as `create` left it, where that is not all zeroes. */
  #image: Uint8Array | undefined

  constructor(order: number, stride: number, buffer?: ArrayBuffer) {
    this.order = order
    this.stride = stride
    this.buffer = buffer ?? (stride === 0 ? undefined : new ArrayBuffer(stride * 2 ** order))
    this.block = this.buffer && new Uint8Array(this.buffer)
  }

  /** Whether the block was transferred away. */
  get detached(): boolean {
    return this.block?.length === 0
  }

  /** For a block that is never reused, once it is full. From then on only its arrays keep it alive. */
  letGo(): void {
    this.block = this.buffer = undefined
  }

  /** Notes what `create` has just written to the slab arrays of the object at `index`. */
  recordImage(index: number): void {
    if (this.block === undefined) return
    const start = index * this.stride
    const words = new Int32Array(this.block.buffer, start, this.stride / 4)
    if (this.#image === undefined && isZero(words)) return
    this.#image ??= new Uint8Array(this.block.length)
    this.#image.set(this.block.subarray(start, start + this.stride), start)
  }

  /** Restores the whole block, not just the objects lent: `.buffer` reaches all of it. */
  wipe(): void {
    if (this.#image === undefined) this.block?.fill(0)
    else this.block?.set(this.#image)
  }

  /** Zeroes one object's stretch, for a new object to take its place. */
  vacate(index: number): void {
    this.outgrown?.delete(index)
    this.block?.fill(0, index * this.stride, (index + 1) * this.stride)
  }
}

function isZero(words: Int32Array): boolean {
  for (let index = 0; index < words.length; index++) if (words[index] !== 0) return false
  return true
}
