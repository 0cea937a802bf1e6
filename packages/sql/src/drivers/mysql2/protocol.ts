// What is read of MySQL's protocol. Commands are told apart by their bytes, since a bundler renames classes.
import type { Packet } from './types.js'

export const HEADER_BYTES = 4

/** The first byte of a request. */
export const COM = {
  QUERY: 3,
  CHANGE_USER: 17,
  STMT_PREPARE: 22,
  STMT_EXECUTE: 23,
  STMT_CLOSE: 25,
  RESET_CONNECTION: 31,
} as const

const OK = 0x00
const EOF = 0xfe
const ERROR = 0xff
const IN_TRANSACTION = 1
const AUTOCOMMIT = 2

export function firstByteOf({ buffer, start }: Packet): number | undefined {
  return buffer[start + HEADER_BYTES]
}

export function isError(packet: Packet): boolean {
  return firstByteOf(packet) === ERROR
}

/** Of a request to execute or close a prepared statement, and of the answer to preparing one. */
export function statementIdOf({ buffer, start, end }: Packet): number | undefined {
  const at = start + HEADER_BYTES + 1
  return at + 4 <= end ? buffer.readUInt32LE(at) : undefined
}

/** With autocommit off, the next read begins a transaction, so that counts as being in one. */
export function isInTransaction(status: number): boolean {
  return (status & (IN_TRANSACTION | AUTOCOMMIT)) !== AUTOCOMMIT
}

/** What the last packet of an answer says about the transaction. An error says nothing. */
export function transactionStatusOf(packet: Packet): boolean | undefined {
  const { buffer, start, end } = packet
  const kind = firstByteOf(packet)
  let at = start + HEADER_BYTES + 1
  // An EOF has the number of warnings first. An OK has the rows affected and the last id, each of varying length.
  if (kind === EOF && end - at < 8) at += 2
  else if (kind === OK || kind === EOF) at = skipNumber(buffer, skipNumber(buffer, at))
  else return undefined
  return at + 2 <= end ? isInTransaction(buffer.readUInt16LE(at)) : undefined
}

function skipNumber(buffer: Buffer, at: number): number {
  const first = buffer[at]
  return at + (first === 0xfc ? 3 : first === 0xfd ? 4 : first === 0xfe ? 9 : 1)
}
