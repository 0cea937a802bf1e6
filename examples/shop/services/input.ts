export const MAX_INT = 2 ** 31 - 1

/** A fault of the request. Both frameworks take the status from `statusCode`. */
export class HttpError extends Error {
  readonly statusCode: number

  constructor(statusCode: number, message: string) {
    super(message)
    this.statusCode = statusCode
  }
}

export function found<Row>(row: Row | undefined, what: string): Row {
  if (row === undefined) throw new HttpError(404, `There is no ${what}.`)
  return row
}

export function parseId(text: unknown, what: string): number {
  if (typeof text === 'string' && /^[1-9]\d*$/.test(text) && Number(text) <= MAX_INT) return Number(text)
  throw new HttpError(400, `${what} must be a whole number from 1 to ${MAX_INT}.`)
}

export function parseName(body: unknown): string {
  const name = (body as { name?: unknown } | null | undefined)?.name
  if (typeof name === 'string' && /^[^\p{Cc}\p{Cs}]{1,100}$/u.test(name) && name.trim() !== '') return name
  throw new HttpError(400, 'The body must be JSON with a "name" of 1 to 100 printable characters.')
}
