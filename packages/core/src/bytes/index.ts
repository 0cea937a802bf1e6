export { ByteArena, type ByteArenaOptions, type ByteArenaStats } from './byte-arena.js'
export { ByteReader } from './byte-reader.js'
export type { ByteWriter } from './byte-writer.js'
export { BodyIncompleteError, BodyTooLargeError, ByteLimitError, ByteReadError } from './errors.js'
