// A session per gRPC call, unary or streaming. It prints how each ended.
import { on } from 'node:events'
import { setInterval } from 'node:timers/promises'
import {
  type MethodDefinition,
  Server,
  ServerCredentials,
  type ServerDuplexStream,
  ServerInterceptingCall,
  type ServerInterceptor,
  type ServerUnaryCall,
  type ServerWritableStream,
  type sendUnaryData,
  status,
} from '@grpc/grpc-js'
import { currentSession, newSession, treatAsStream } from '@reqcache/core'
import { host, port } from './address.js'
import { greet } from './greeter.js'

const sessionPerCall: ServerInterceptor = ({ requestStream, responseStream }, call) => {
  const session = newSession()
  // A streaming call may stay open for hours, so each message must read fresh rows.
  if (requestStream || responseStream) session.run(treatAsStream)
  let failed: boolean | undefined
  return new ServerInterceptingCall(call, {
    // The handler is called from one of these, and so are the listeners of a stream.
    start: (start) =>
      start({
        onReceiveMetadata: session.bind((metadata, next) => next(metadata)),
        onReceiveMessage: session.bind((message, next) => next(message)),
        onReceiveHalfClose: session.bind((next) => next()),
        // Despite its name, this comes at the end of every call.
        onCancel(): void {
          if (failed === undefined) session.abort()
          session.end(failed ? 'failed' : 'completed')
        },
      }),
    sendStatus(result, next): void {
      failed = result.code !== status.OK
      next(result)
    },
  })
}

// JSON stands in for Protocol Buffers, to keep this to one file.
function method(
  name: string,
  requestStream: boolean,
  responseStream: boolean,
): MethodDefinition<unknown, unknown> {
  const serialize = (value: unknown): Buffer => Buffer.from(JSON.stringify(value))
  const deserialize = (bytes: Buffer): unknown => JSON.parse(String(bytes))
  return {
    path: `/Greeter/${name}`,
    requestStream,
    responseStream,
    requestSerialize: serialize,
    requestDeserialize: deserialize,
    responseSerialize: serialize,
    responseDeserialize: deserialize,
  }
}

function logOutcome(): void {
  currentSession()?.onEnd(({ outcome }) => console.log(outcome))
}

const server = new Server({ interceptors: [sessionPerCall] })
server.addService(
  {
    one: method('one', false, false),
    many: method('many', true, true),
    follow: method('follow', false, true),
  },
  {
    one(call: ServerUnaryCall<string, unknown>, respond: sendUnaryData<unknown>): void {
      logOutcome()
      greet(call.request).then((greeting) => respond(null, greeting), respond)
    },
    // It goes on until the client cancels, which fires the session's signal.
    async follow(call: ServerWritableStream<string, unknown>): Promise<void> {
      logOutcome()
      try {
        for await (const id of setInterval(10, call.request, { signal: currentSession()?.signal }))
          call.write(await greet(id))
      } catch (error) {
        call.emit('error', error)
      }
    },
    async many(call: ServerDuplexStream<string, unknown>): Promise<void> {
      logOutcome()
      try {
        for await (const [id] of on(call, 'data', { close: ['end'], signal: currentSession()?.signal }))
          call.write(await greet(id))
        call.end()
      } catch (error) {
        call.emit('error', error)
      }
    },
  },
)

server.bindAsync(`${host}:${port}`, ServerCredentials.createInsecure(), (error, bound) => {
  if (error) throw error
  console.log(`Greeter is at http://${host}:${bound}`)
})
