// What requests do with published libraries. Each takes its memory and works, and gives a function that reads and
// checks the result after the request's wait. Sizes differ by request.
import FlatQueue from 'flatqueue'
import { similarity } from 'ml-distance'

interface ArrayClass<T> {
  new (length: number): T
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T
  readonly BYTES_PER_ELEMENT: number
}

/** Gives a zeroed typed array. */
export type Alloc = <T extends ArrayBufferView>(type: ArrayClass<T>, length: number) => T

export type Work = (alloc: Alloc) => () => boolean

let seed = 1

/** From `least` to `most`. It is seeded, so that every side gets the same requests. */
export function between(least: number, most: number): number {
  seed = (seed * 48_271) % 2_147_483_647
  return least + (seed % (most - least + 1))
}

const MAX_SIDE = 640
const terrain = Uint8Array.from({ length: MAX_SIDE ** 2 }, () => (between(0, 9) === 0 ? 5 : 1))

/** A* between two cells that are up to 40 apart each way, on a map of 100 to 640 cells a side. */
export const findPath: Work = (alloc) => {
  const side = between(100, MAX_SIDE)
  const [x, y] = [between(1, side - 42), between(1, side - 42)]
  const [goalX, goalY] = [x + between(1, 40), y + between(1, 40)]
  const [start, goal] = [y * side + x, goalY * side + goalX]
  const costs = alloc(Float32Array, side * side)
  const parents = alloc(Int32Array, side * side)
  const closed = alloc(Uint8Array, side * side)
  const open = new FlatQueue<number>()
  open.push(start, 0)
  for (let cell = open.pop(); cell !== undefined && cell !== goal; cell = open.pop()) {
    if (closed[cell]) continue
    closed[cell] = 1
    for (const next of [cell - 1, cell + 1, cell - side, cell + side]) {
      if (closed[next] !== 0) continue
      const cost = (costs[cell] as number) + (terrain[next] as number)
      if (costs[next] !== 0 && (costs[next] as number) <= cost) continue
      costs[next] = cost
      parents[next] = cell
      open.push(next, cost + Math.abs((next % side) - goalX) + Math.abs(Math.floor(next / side) - goalY))
    }
  }
  return () => {
    let cost = 0
    for (let cell = goal; cell !== start && cost <= side ** 2; cell = parents[cell] as number)
      cost += terrain[cell] as number
    return cost === costs[goal]
  }
}

const DIMENSIONS = 768
const STORED = 2000
/** Embeddings as a store keeps them, with one byte for each dimension. */
const stored = Int8Array.from({ length: STORED * DIMENSIONS }, () => between(-127, 127))

/** Decodes 50 to 400 embeddings, and after the wait ranks them by their likeness to one of them. */
export const rerank: Work = (alloc) => {
  const [count, first] = [between(50, 400), between(0, STORED - 400)]
  const vectors = Array.from({ length: count }, (_, index) => {
    const vector = alloc(Float32Array, DIMENSIONS)
    vector.set(stored.subarray((first + index) * DIMENSIONS, (first + index + 1) * DIMENSIONS))
    return vector
  })
  const wanted = between(0, count - 1)
  return () => {
    const query = vectors[wanted] as Float32Array
    const ranked = vectors.map((vector, index) => ({ index, score: similarity.cosine(query, vector) }))
    return ranked.sort((a, b) => b.score - a.score)[0]?.index === wanted
  }
}

const WIDTH = 3000
const runs = Uint16Array.from({ length: 100_000 }, () => between(20, 400))

/** Decodes runs of colours into an RGBA image of up to 3,000 by 2,000 pixels, which is 24 MB. */
export const decodeImage: Work = (alloc) => {
  const pixels = alloc(Uint32Array, WIDTH * between(1800, 2000))
  let colour = 0
  for (let at = 0; at < pixels.length; colour++) {
    const end = at + (runs[colour] as number)
    pixels.fill(colour + 1, at, end)
    at = end
  }
  return () => pixels[0] === 1 && pixels.at(-1) === colour
}
