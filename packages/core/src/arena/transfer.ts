type Transferable = ArrayBuffer & { transfer?(): ArrayBuffer }

/**
 * Moves memory to new, zeroed `ArrayBuffer`s with no copy, which empties every old view of it. It
 * gives none if one cannot move. On Node 20 one call for all is several times cheaper than one each.
 */
export function reclaim(buffers: Transferable[]): ArrayBuffer[] {
  try {
    const moved =
      'transfer' in ArrayBuffer.prototype
        ? buffers.map((buffer) => buffer.transfer?.() as ArrayBuffer)
        : structuredClone(buffers, { transfer: buffers })
    // All of each, not just the part handed out: `.buffer` reaches the rest.
    for (const buffer of moved) new Uint8Array(buffer).fill(0)
    return moved
  } catch {
    return []
  }
}
