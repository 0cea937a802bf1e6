// What the TSDoc examples take as given, beside `application.d.ts`. They are too short to declare or import it.

declare const afterEach: typeof import('node:test').afterEach
declare const beforeEach: typeof import('node:test').beforeEach
declare const trace: typeof import('@opentelemetry/api').trace
declare const assert: typeof import('node:assert/strict')
declare const createServer: typeof import('node:http').createServer
declare const pg: typeof import('pg')
declare const pLimit: typeof import('p-limit').default
declare const PQueue: typeof import('p-queue').default
declare const provider: import('@opentelemetry/api').MeterProvider
declare const register: import('prom-client').Registry

declare const bytes: import('@reqcache/core/bytes').ByteArena
declare const reader: import('@reqcache/core/bytes').ByteReader
declare const writer: import('@reqcache/core/bytes').ByteWriter

declare const body: Buffer
declare const db: { insert(user: User): Promise<void> }
declare const id: number
declare const job: { id: number }
declare const req: import('node:http').IncomingMessage
declare const url: string
declare const user: User

declare function findPermissions(userId: number): Promise<string[]>
declare function sendInvoice(invoice: typeof job): Promise<void>
