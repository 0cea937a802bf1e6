const MAX_BODY_BYTES = 2 ** 16
const MAX_OPERATIONS = 3

const NAME = /^[_A-Za-z]\w{0,63}$/
/** The first operation of a document: its name, or where it has none, its first field. */
const OPERATION = /(?:^|\})\s*(?:query|mutation|subscription)\b\s*(\w*)[^{]*\{\s*(\w*)|^\s*\{\s*(\w+)/

interface Request {
  method?: string | undefined
  url?: string | undefined
  headers: Record<string, unknown>
  /** Where a framework has parsed it. */
  body?: unknown
  push(chunk: unknown, ...rest: unknown[]): boolean
}

/** The first chunks of each JSON body. */
const bodies = new WeakMap<object, Buffer[]>()

/** Notes the start of a JSON body as it arrives, without reading it: the application still gets all of it. */
export function peekAtBody(req: Request): void {
  if (req.method !== 'POST' || !String(req.headers['content-type']).includes('json')) return
  const chunks: Buffer[] = []
  const { push } = req
  let bytes = 0
  bodies.set(req, chunks)
  function peek(this: Request, chunk: unknown, ...rest: unknown[]): boolean {
    if (Buffer.isBuffer(chunk) && bytes < MAX_BODY_BYTES) {
      // A copy, since the application may wipe or move what it reads.
      chunks.push(Buffer.from(chunk.subarray(0, MAX_BODY_BYTES - bytes)))
      bytes += chunk.length
    }
    return push.call(this, chunk, ...rest)
  }
  req.push = peek
}

/** The name of the request's GraphQL operation, if it is one. */
export function operationOf(req: Request): string | undefined {
  const payload = req.method === 'GET' ? fromQueryString(req.url ?? '') : (fromBody(req) ?? req.body)
  const names = (Array.isArray(payload) ? payload : [payload]).slice(0, MAX_OPERATIONS).flatMap(nameOf)
  return names.length === 0 ? undefined : [...new Set(names)].join(', ')
}

function fromQueryString(url: string): unknown {
  const at = url.indexOf('?')
  return at === -1 ? undefined : Object.fromEntries(new URLSearchParams(url.slice(at + 1)))
}

function fromBody(req: Request): unknown {
  const text = Buffer.concat(bodies.get(req) ?? []).toString()
  if (!text.includes('"query"') && !text.includes('"operationName"')) return undefined
  try {
    return JSON.parse(text)
  } catch {
    // It is longer than what was kept.
    return undefined
  }
}

function nameOf(payload: unknown): string[] {
  const { query, operationName, extensions } = Object(payload) as Record<string, unknown>
  const document = typeof query === 'string' ? query.slice(0, MAX_BODY_BYTES).replace(/#.*/g, '') : ''
  const [found, named, firstField, anonymousField] = OPERATION.exec(document) ?? []
  // A persisted query has a name and no document.
  if (found === undefined && !(operationName && extensions)) return []
  const name = operationName || named || firstField || anonymousField
  return typeof name === 'string' && NAME.test(name) ? [name] : []
}
