import { Buffer } from 'node:buffer'
import type { Value } from '../../statement/values.js'
import type { BindMessage, Connection, ParseMessage, Pg } from './types.js'

type Method = 'query' | 'parse' | 'bind' | 'describe' | 'execute' | 'close' | 'flush' | 'sync'

/** The messages of one statement that is run to its end, in one round trip. A prepared one leaves out the first. */
const EXTENDED: readonly Method[] = ['parse', 'bind', 'describe', 'execute', 'sync']
const BIND_OPTIONS = ['portal', 'statement', 'values', 'binary', 'valueMapper']
const NO_STREAM = { cork(): void {}, uncork(): void {} }

/**
 * Stands in for the connection while a query submits itself, and notes what it would have written. So the
 * cache sees exactly what the server would get, and a call that is held keeps the arguments that it had.
 */
export class CapturedMessages {
  readonly stream: object = NO_STREAM
  readonly parsedStatements: Connection['parsedStatements']
  readonly submittedNamedStatements: Connection['submittedNamedStatements']
  parsed: ParseMessage | undefined = undefined
  bound: BindMessage | undefined = undefined
  values: readonly Value[] = []
  /** Absent where the query only names a prepared statement. */
  text: string | undefined = undefined
  readonly #methods: Method[] = []
  readonly #messages: unknown[] = []
  #isPaged = false

  constructor({ parsedStatements, submittedNamedStatements }: Partial<Connection>) {
    this.parsedStatements = parsedStatements ?? {}
    this.submittedNamedStatements = submittedNamedStatements
  }

  get isOrdinary(): boolean {
    const methods = this.#methods
    if (methods.length === 1) return methods[0] === 'query'
    const skipped = EXTENDED.length - methods.length
    if (skipped < 0 || skipped > 1 || this.#isPaged || this.bound?.portal) return false
    for (let index = 0; index < methods.length; index++) {
      if (methods[index] !== EXTENDED[index + skipped]) return false
    }
    return true
  }

  get isOneMessage(): boolean {
    return this.#methods.length === 1
  }

  /** Without its last message, which is the Sync, more statements can follow in the same round trip. */
  writeTo(connection: Connection, withoutSync = false): void {
    const writer = connection as unknown as Record<Method, (message: unknown) => void>
    for (let index = 0; index < this.#methods.length - Number(withoutSync); index++)
      writer[this.#methods[index] as Method](this.#messages[index])
  }

  query(text: string): void {
    this.text = text
    this.#note('query', text)
  }

  parse(message: ParseMessage): void {
    this.parsed = message
    this.text = message.text
    this.#note('parse', message)
  }

  /** It throws, as the driver's own does, for a value that cannot be sent. */
  bind(message: BindMessage): void {
    const { values = [], valueMapper } = message
    const mapped: Value[] = []
    for (let index = 0; index < (values?.length ?? 0); index++) {
      const value = valueMapper ? valueMapper(values[index], index) : values[index]
      // A copy, since the caller may fill the buffer anew while this call is held.
      mapped.push(Buffer.isBuffer(value) ? Buffer.from(value) : ((value ?? null) as Value))
    }
    this.values = mapped
    this.bound = {
      portal: message.portal,
      statement: message.statement,
      values: mapped,
      binary: message.binary,
    }
    this.#note('bind', this.bound)
  }

  describe(message: unknown): void {
    this.#note('describe', message)
  }

  execute(message: { rows?: number }): void {
    this.#isPaged ||= Boolean(message.rows)
    this.#note('execute', message)
  }

  close(message: unknown): void {
    this.#note('close', message)
  }

  flush(): void {
    this.#note('flush')
  }

  sync(): void {
    this.#note('sync')
  }

  #note(method: Method, message?: unknown): void {
    this.#methods.push(method)
    this.#messages.push(message)
  }
}

/** Whether this version's queries write what is expected. */
export function submitsAsExpected({ Query }: Pg): boolean {
  try {
    return [[], [1]].every((values) => {
      const captured = new CapturedMessages({ submittedNamedStatements: {} })
      const { bind } = captured
      captured.bind = (message) => {
        if (Object.keys(message).some((option) => !BIND_OPTIONS.includes(option))) throw new TypeError()
        bind.call(captured, message)
      }
      new Query('probe', values).submit(captured)
      return captured.isOrdinary && captured.text === 'probe' && String(captured.values) === String(values)
    })
  } catch {
    return false
  }
}
