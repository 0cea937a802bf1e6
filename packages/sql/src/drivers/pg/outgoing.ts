import type { Value } from '../../statement/values.js'
import type { BindMessage, Connection, ParseMessage, Pg } from './types.js'

type Step = [method: string, message?: unknown]

/** The messages of one statement that is run to its end, in one round trip. */
const ORDINARY = [
  ['query'],
  ['parse', 'bind', 'describe', 'execute', 'sync'],
  ['bind', 'describe', 'execute', 'sync'],
]
const BIND_OPTIONS = ['portal', 'statement', 'values', 'binary', 'valueMapper']
const NO_STREAM = { cork(): void {}, uncork(): void {} }

/**
 * Stands in for the connection while a query submits itself, and notes what it would have written. So the
 * cache sees exactly what the server would get, and a call that is held keeps the arguments that it had.
 */
export class Outgoing {
  readonly stream: object = NO_STREAM
  readonly parsedStatements: Connection['parsedStatements']
  readonly submittedNamedStatements: Connection['submittedNamedStatements']
  parsed: ParseMessage | undefined = undefined
  bound: BindMessage | undefined = undefined
  values: readonly Value[] = []
  /** Absent where the query only names a prepared statement. */
  text: string | undefined = undefined
  readonly #steps: Step[] = []
  #isPaged = false

  constructor({ parsedStatements, submittedNamedStatements }: Partial<Connection>) {
    this.parsedStatements = parsedStatements ?? {}
    this.submittedNamedStatements = submittedNamedStatements
  }

  get isOrdinary(): boolean {
    const steps = this.#steps
    const expected = ORDINARY.find(({ length }) => length === steps.length)
    if (expected === undefined || this.#isPaged || this.bound?.portal) return false
    return expected.every((method, index) => steps[index]?.[0] === method)
  }

  writeTo(connection: Connection): void {
    const { stream } = connection
    stream.cork?.()
    try {
      for (const [method, message] of this.#steps) Reflect.get(connection, method).call(connection, message)
    } finally {
      stream.uncork?.()
    }
  }

  query(text: string): void {
    this.text = text
    this.#steps.push(['query', text])
  }

  parse(message: ParseMessage): void {
    this.parsed = message
    this.text = message.text
    this.#steps.push(['parse', message])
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
    this.#steps.push(['bind', this.bound])
  }

  describe(message: unknown): void {
    this.#steps.push(['describe', message])
  }

  execute(message: { rows?: number }): void {
    this.#isPaged ||= Boolean(message.rows)
    this.#steps.push(['execute', message])
  }

  close(message: unknown): void {
    this.#steps.push(['close', message])
  }

  flush(): void {
    this.#steps.push(['flush'])
  }

  sync(): void {
    this.#steps.push(['sync'])
  }
}

/** Whether this version's queries write what is expected. If not, they get the real connection, and no cache. */
export function submitsAsExpected({ Query }: Pg): boolean {
  try {
    return [[], [1]].every((values) => {
      const outgoing = new Outgoing({ submittedNamedStatements: {} })
      const { bind } = outgoing
      outgoing.bind = (message) => {
        if (Object.keys(message).some((option) => !BIND_OPTIONS.includes(option))) throw new TypeError()
        bind.call(outgoing, message)
      }
      new Query('probe', values).submit(outgoing)
      return outgoing.isOrdinary && outgoing.text === 'probe' && String(outgoing.values) === String(values)
    })
  } catch {
    return false
  }
}
