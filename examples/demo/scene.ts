// Places the nodes of a 3D scene with gl-matrix. The demo and the benchmarks both run it.
import type { ArenaOptions } from '@reqcache/core'
import { mat4, quat, vec3 } from 'gl-matrix'

export interface SceneNode {
  parent: number
  position: vec3
  rotation: quat
  local: mat4
  world: mat4
}

export const MAX_NODES = 2000

/** With the library's own constructors, as a program with no arena has it. */
export const freshNode = (): SceneNode => ({
  parent: 0,
  position: vec3.create(),
  rotation: quat.create(),
  local: mat4.create(),
  world: mat4.create(),
})

export const nodeArena = {
  size: MAX_NODES,
  create: (slab): SceneNode => ({
    parent: 0,
    position: slab.alloc(Float32Array, 3),
    rotation: slab.alloc(Float32Array, 4),
    local: slab.alloc(Float32Array, 16),
    world: slab.alloc(Float32Array, 16),
  }),
} satisfies ArenaOptions<SceneNode>

export function resetNode(node: SceneNode): void {
  node.parent = 0
}

const STEP = vec3.fromValues(0, 0, 1)

/** A tree in which each node has four children, one step above it and turned a little further. */
export function buildScene(count: number, newNode: () => SceneNode): SceneNode[] {
  const nodes: SceneNode[] = []
  for (let index = 0; index < count; index++) {
    const node = newNode()
    // It adds, so that a node which was not blank would show.
    node.parent += (index - 1) >> 2
    vec3.add(node.position, node.position, STEP)
    quat.setAxisAngle(node.rotation, STEP, index / 100)
    mat4.fromRotationTranslation(node.local, node.rotation, node.position)
    const parent = nodes[node.parent]
    if (parent === undefined) mat4.copy(node.world, node.local)
    else mat4.multiply(node.world, parent.world, node.local)
    nodes.push(node)
  }
  return nodes
}

/** Whether every node ended up one step above its parent. */
export function isInPlace(nodes: SceneNode[]): boolean {
  return nodes.every(
    ({ world, parent }) => Math.abs((world[14] as number) - (nodes[parent]?.world[14] ?? 0) - 1) < 1e-3,
  )
}
