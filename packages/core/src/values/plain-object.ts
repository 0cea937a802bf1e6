/** Whether `value` is only data: a literal from any realm, or a dictionary without a prototype. */
export function isPlainObject(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || prototype === null) return true
  if (Object.getPrototypeOf(prototype) !== null) return false
  // Jest runs tests in another realm, and Fastify's query objects inherit from an empty dictionary.
  return prototype.constructor?.name === 'Object' || Reflect.ownKeys(prototype).length === 0
}
