/**
 * Removes `item` from a short list, and returns whether it was there.
 *
 * Lists that live long and change with every statement are arrays and not sets. V8 rebuilds such a set
 * again and again in its old space, which keeps every statement's objects alive until a full collection.
 */
export function remove<T>(list: T[], item: T): boolean {
  const index = list.indexOf(item)
  if (index === -1) return false
  if (index === list.length - 1) list.pop()
  else if (index === 0) list.shift()
  else list.splice(index, 1)
  return true
}
