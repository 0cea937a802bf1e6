// The reader's own code, which the examples in the docs call.

interface User {
  id: number
  name: string
}

declare const users: import('@reqcache/core').ReqCache<number, User>
declare const products: import('@reqcache/core').ReqLoader<number, { id: number }>
declare const ids: number[]

declare function audit(row: { id: number }): Promise<void>
declare function checkAccess(userId: number, scope: { project: number }): Promise<boolean>
declare function findPosts(ids: readonly number[], filter: object): Promise<{ authorId: number }[]>
declare function findProducts(ids: readonly number[]): Promise<{ id: number }[]>
declare function findScores(id: number): Promise<number[]>
declare function findUser(id: number): Promise<User>
declare function handle(
  req: import('node:http').IncomingMessage,
  res: import('node:http').ServerResponse,
): void
declare function query<Row>(text: string, ...values: unknown[]): Promise<Row[]>
declare function toLambdaHandler(app: unknown): (event: unknown, context: unknown) => Promise<unknown>
declare function saveUser(user: User): Promise<User>
declare function sendReceipt(user: User): Promise<void>
