// The routes of `library-work.ts` and the demo's scene: with plain allocation, with an arena, and with a free list.
import type { Server } from 'node:http'
import { type ArenaOptions, ReqCache } from '@reqcache/core'
import { ByteArena } from '@reqcache/core/bytes'
import {
  buildScene,
  freshNode,
  isInPlace,
  MAX_NODES,
  nodeArena,
  resetNode,
  type SceneNode,
} from '@reqcache/examples/demo/scene'
import type { HttpWorkload } from '../harness/types.js'
import { comparedOnEveryMetric, serveHeld } from './held-objects.js'
import { type Alloc, between, decodeImage, findPath, rerank, type Work } from './library-work.js'

const PLAIN = 'plain allocation'
/** It is the limit: it finds no session, empties no stale view, and wipes only what was asked for. */
const FREE_LIST = 'an unsafe free list'
/** What the session alone costs. */
const NO_ARENA = 'the adapter with no arena'

function checked(isRight: () => boolean, after?: () => void): () => number {
  return () => {
    if (!isRight()) throw new Error('The result is wrong.')
    after?.()
    return 1
  }
}

function withBytes(work: Work, reuse: boolean): Promise<Server> {
  const bytes = new ByteArena({ reuse })
  const alloc: Alloc = (type, length) => bytes.alloc(type, length)
  return serveHeld(() => checked(work(alloc)), true)
}

function withFreeList(work: Work): Promise<Server> {
  const free: ArrayBuffer[][] = Array.from({ length: 32 }, () => [])
  const orderOf = (bytes: number): number => 32 - Math.clz32(bytes - 1)
  return serveHeld(() => {
    const taken: ArrayBuffer[] = []
    const isRight = work((type, length) => {
      const bytes = length * type.BYTES_PER_ELEMENT
      const used = free[orderOf(bytes)]?.pop()
      if (used !== undefined) new Uint8Array(used, 0, bytes).fill(0)
      const block = used ?? new ArrayBuffer(2 ** orderOf(bytes))
      taken.push(block)
      return new type(block, 0, length)
    })
    return checked(isRight, () => {
      for (const block of taken) free[orderOf(block.byteLength)]?.push(block)
    })
  }, false)
}

function withScene(
  newNode: () => SceneNode,
  sessions: boolean,
  after?: (nodes: SceneNode[]) => void,
): Promise<Server> {
  return serveHeld(() => {
    const nodes = buildScene(between(300, MAX_NODES), newNode)
    return checked(
      () => isInPlace(nodes),
      () => after?.(nodes),
    )
  }, sessions)
}

function sceneInArena(arena: ArenaOptions<SceneNode>): Promise<Server> {
  const cache = new ReqCache({ arena })
  return withScene(() => cache.newObject(), true)
}

function sceneInFreeList(): Promise<Server> {
  const free: SceneNode[] = []
  return withScene(
    () => free.pop() ?? freshNode(),
    false,
    (nodes) => {
      for (const node of nodes) {
        resetNode(node)
        node.position[2] = 0
        free.push(node)
      }
    },
  )
}

function route(
  name: string,
  title: string,
  amount: number,
  goals: Record<string, number | undefined>,
  servers: HttpWorkload['servers'],
): HttpWorkload {
  const comparisons = [NO_ARENA, ...Object.keys(goals), FREE_LIST].flatMap((ours) =>
    comparedOnEveryMetric(`${title}, ${ours}`, ours, PLAIN, { cpu: goals[ours] }),
  )
  return {
    name: `library-${name}`,
    path: '/',
    connections: 16,
    amount,
    rounds: 9,
    warmUpRounds: 2,
    servers,
    comparisons,
  }
}

function bytesRoute(
  name: string,
  title: string,
  amount: number,
  work: Work,
  ...goals: number[]
): HttpWorkload {
  return route(
    name,
    title,
    amount,
    { default: goals[0], '`reuse`': goals[1] },
    {
      [PLAIN]: () => serveHeld(() => checked(work((type, length) => new type(length))), false),
      [NO_ARENA]: () => serveHeld(() => checked(work((type, length) => new type(length))), true),
      default: () => withBytes(work, false),
      '`reuse`': () => withBytes(work, true),
      [FREE_LIST]: () => withFreeList(work),
    },
  )
}

export const libraryRoutes: HttpWorkload[] = [
  bytesRoute('path', 'A* with flatqueue', 800, findPath, 0.95, 1.8),
  bytesRoute('rerank', 'Reranking with ml-distance', 600, rerank, 1, 1.3),
  route(
    'scene',
    'A scene with gl-matrix',
    600,
    { default: 1.5, '`reset`': 2.5 },
    {
      [PLAIN]: () => withScene(freshNode, false),
      [NO_ARENA]: () => withScene(freshNode, true),
      default: () => sceneInArena(nodeArena),
      '`reset`': () => sceneInArena({ ...nodeArena, reset: resetNode }),
      [FREE_LIST]: sceneInFreeList,
    },
  ),
  bytesRoute('image', 'A 24 MB image', 48, decodeImage),
]
