// What a function's source shows that it cannot read. Where the source is hidden or unusual, it may read anything.

type AnyFunction = (...args: never[]) => unknown

const ARROW = /^(?:async\s*)?(?:\(|[\w$]+\s*=>)/
const ONE_PARAMETER = /^(?:(?:async\s+)?[\w$]+\s*=>|[\w$\s*]*\(\s*[\w$]+\s*,?\s*\))/
const NATIVE = /\{\s*\[native code\]\s*\}\s*$/

function sourceOf(fn: AnyFunction): string {
  return Function.prototype.toString.call(fn)
}

/** Whether `fn` cannot tell what it is called on. */
export function ignoresReceiver(fn: AnyFunction): boolean {
  const source = sourceOf(fn)
  if (NATIVE.test(source)) return String(fn.name).startsWith('bound ')
  // A method that is named `async` begins as an arrow function does.
  return (ARROW.test(source) && fn.name !== 'async') || !/\b(?:this|super|eval)\b/.test(source)
}

/** Whether `fn` cannot read a second argument. */
export function takesOneArgument(fn: AnyFunction): boolean {
  const source = sourceOf(fn)
  return ONE_PARAMETER.test(source) && !/\b(?:arguments|eval|native code)\b/.test(source)
}
