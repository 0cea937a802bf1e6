import { once } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import { createGzip, gunzipSync } from 'node:zlib'
import type { Session } from '@reqcache/core'
import { checkBytes, writeFile, writeSocket, zip } from './native-io.js'
import { PLEASE_LEAVE } from './protocol.js'
import { services } from './shared-services.js'
import { checkSession, type Memory, mode, sabotage } from './stamps.js'

/** One request, as either framework gives it. */
export interface Exchange {
  session: Session
  req: IncomingMessage
  res: ServerResponse
  send(body: string | Readable): void
}

type Habit = (exchange: Exchange, memory: Memory) => unknown

/** Like the other branch of a `Promise.all` that has rejected, it works on after the session's end. */
function straggle(session: Session, memory: Memory): void {
  session.onEnd(async () => {
    for (let turn = 0; turn < 3; turn++) await setImmediate().then(() => memory.recheck())
  })
}

const failWith =
  (status: number): Habit =>
  ({ session }, memory) => {
    straggle(session, memory)
    throw Object.assign(new Error('planned'), { answer: status })
  }

const unawaited =
  (start: (memory: Memory) => void): Habit =>
  ({ send }, memory) =>
    send(start(memory) ?? 'ok')

const leave: Habit = async ({ session, res }, memory) => {
  straggle(session, memory)
  res.writeHead(PLEASE_LEAVE, { 'content-length': 0 }).flushHeaders()
  if (!session.signal.aborted) await once(session.signal, 'abort')
  memory.recheck()
  res.end()
}

const inEveryMode: Record<string, Habit> = {
  careful: ({ send }) => send('ok'),
  'client leaves': leave,
  'error answered with 500': failWith(500),
  'error answered with 200': failWith(200),
  'error answered with 302': failWith(302),
  async 'work after the response'({ send }, { id, recheck }) {
    send('ok')
    for (let turn = 0; turn < 3; turn++) await setImmediate().then(() => recheck())
    checkSession(id)
  },
  'kept for a timer': unawaited(({ keep, recheck }) => {
    keep()
    setTimeout(recheck, 20, false)
  }),
  'listeners left behind'({ req, res, send }, { recheck }) {
    for (const emitter of [req, res]) emitter.on('close', () => recheck())
    send('ok')
  },
  ...Object.fromEntries(
    Object.entries(services).map(([name, submit]): [string, Habit] => [
      name,
      async ({ send }, { id }) => {
        await submit(() => setImmediate().then(() => checkSession(id)))
        send('ok')
      },
    ]),
  ),
}

const withoutReset: Record<string, Habit> = {
  'timer left behind': unawaited(({ recheck }) => void setTimeout(recheck, 20, true)),
}

const withoutReuse: Record<string, Habit> = {
  'unawaited zlib': unawaited(zip),
  'unawaited file write': unawaited(writeFile),
  'unawaited socket write': unawaited(writeSocket),
}

const all = sabotage === 'all-habits'

/** Those that the mode claims to survive. */
export const habits: [string, Habit][] = Object.entries({
  ...inEveryMode,
  ...((all || mode !== 'reset') && withoutReset),
  ...((all || mode === 'default') && withoutReuse),
})

export const headOnStream: [string, Habit] = [
  'HEAD on a stream',
  ({ send }, { buffer, id }) => {
    const parts: Buffer[] = []
    const stream = createGzip().end(buffer)
    send(
      stream
        .on('data', (part) => parts.push(part))
        .on('end', () => checkBytes(gunzipSync(Buffer.concat(parts)), id)),
    )
  },
]
