/** As `Buffer.concat`, into memory that the caller chose. */
export function concatInto(target: Buffer, pieces: readonly Uint8Array[]): Buffer {
  let offset = 0
  for (const piece of pieces) {
    target.set(piece, offset)
    offset += piece.length
  }
  return target
}
