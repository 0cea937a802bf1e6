// A write whose rows are streamed is committed only when its statement ends, and its reader runs before that. So it is
// held open until then, as a transaction with no callback is.
import { hold } from './writes.js'

/** What is used of a Node.js stream. */
export interface RowStream {
  once(event: 'end' | 'close' | 'pipe', listener: (source: RowStream) => void): unknown
}

export async function* asStreamedWrite(rows: AsyncIterable<unknown>): AsyncGenerator<unknown> {
  const end = hold()
  try {
    yield* rows
  } finally {
    end()
  }
}

/** A stream that fails or is left early only closes. A listener for `error` would hide one that nobody handles. */
export function whenOver(stream: RowStream, then: () => void): void {
  stream.once('end', then)
  stream.once('close', then)
}
