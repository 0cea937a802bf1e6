import { randomBytes, randomInt, randomUUID } from 'node:crypto'

/** Enough that no key is still in the processor's caches when its turn comes again. */
const KEYS_IN_ALL = 12_000

/** Keys as applications have them. */
export const keyKinds = {
  'random integers': (): number => randomInt(1e9),
  UUIDs: (): string => randomUUID(),
  emails: (): string => `${randomBytes(randomInt(3, 8)).toString('hex')}@example.com`,
  'keys like `user:81723:profile`': (): string => `user:${randomInt(1e9)}:profile`,
}

/** Gives `count` distinct keys on each call, and other ones each time. They come out of JSON, as a request's do. */
export function keysPerRequest<K>(count: number, next: () => K): () => K[] {
  const requests = Array.from({ length: Math.ceil(KEYS_IN_ALL / count) }, (): K[] => {
    const keys = new Set<K>()
    while (keys.size < count) keys.add(next())
    return JSON.parse(JSON.stringify([...keys]))
  })
  let turn = 0
  return () => requests[turn++ % requests.length] as K[]
}
