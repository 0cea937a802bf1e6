import { inspect } from 'node:util'
import { ReqCacheError } from './errors.js'

export interface Rule {
  /** Completes "must be …". */
  readonly expected: string
  readonly required?: boolean
  accepts(value: unknown): boolean
}

export const aBoolean: Rule = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' }
export const aFunction: Rule = { expected: 'a function', accepts: (value) => typeof value === 'function' }
export const anObject: Rule = {
  expected: 'an object',
  accepts: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
}
export const aName: Rule = {
  expected: 'a string that is not empty',
  accepts: (value) => typeof value === 'string' && value !== '',
}

export function anInteger(min: number, max: number = Number.MAX_SAFE_INTEGER): Rule {
  return {
    expected: `an integer ${max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`}`,
    accepts: (value) => Number.isInteger(value) && (value as number) >= min && (value as number) <= max,
  }
}

export function aLimit(min: number): Rule {
  const { expected, accepts } = anInteger(min)
  return { expected: `${expected}, or Infinity`, accepts: (value) => value === Infinity || accepts(value) }
}

export function oneOf(...choices: string[]): Rule {
  return {
    expected: choices.map((choice) => `'${choice}'`).join(' or '),
    accepts: (value) => choices.includes(value as string),
  }
}

export function required(rule: Rule): Rule {
  return { ...rule, required: true }
}

/** Names a value's type without its content, which may be a user's data. */
export function typeOf(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (Array.isArray(value)) return 'an array'
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}

export function invalidOption(owner: string, problem: string): ReqCacheError {
  return new ReqCacheError('REQCACHE_INVALID_OPTION', `${owner}: ${problem}`)
}

/** Shows numbers and only the type of anything else, since arguments carry request data. */
export function invalidArgument(subject: string, expected: string, value: unknown): ReqCacheError {
  const received = typeof value === 'number' || typeof value === 'bigint' ? inspect(value) : typeOf(value)
  return new ReqCacheError(
    'REQCACHE_INVALID_ARGUMENT',
    `${subject} must be ${expected}; received ${received}.`,
  )
}

export function checkFunction(subject: string, value: unknown): void {
  if (typeof value !== 'function') throw invalidArgument(subject, 'a function', value)
}

export function checkLength(subject: string, value: number): void {
  if (!Number.isSafeInteger(value) || value < 0)
    throw invalidArgument(subject, 'an integer of 0 or more', value)
}

/** Refuses unknown options too: a misspelt limit would otherwise be ignored in silence. */
export function checkOptions(
  owner: string,
  options: unknown,
  rules: Readonly<Record<string, Rule>>,
  prefix = '',
): void {
  if (!anObject.accepts(options)) {
    throw invalidOption(owner, `options must be an object; received ${show(options)}.`)
  }
  const given = options as Record<string, unknown>
  for (const name of Object.keys(given)) {
    if (Object.hasOwn(rules, name)) checkOption(owner, prefix + name, given[name], rules[name] as Rule)
    else if (given[name] !== undefined) {
      const known = Object.keys(rules).join(', ')
      throw invalidOption(
        owner,
        `unknown option "${prefix}${name}" (received ${show(given[name])}). Use: ${known}.`,
      )
    }
  }
  // A loader may be built for each request, so a literal is not searched for every option that it might inherit.
  for (const name of isLiteral(given) ? requiredOf(rules) : Object.keys(rules))
    checkOption(owner, prefix + name, given[name], rules[name] as Rule)
}

/** For options that are read later, when their owner may have changed them. */
export function copyOfOptions<T extends { tags?: readonly string[] | undefined }>(
  options: T,
  rules: Readonly<Record<string, Rule>>,
): T {
  const copy = isLiteral(options)
    ? { ...options }
    : (Object.fromEntries(
        Object.keys(rules).map((name) => [name, Reflect.get(options, name)]),
      ) as unknown as T)
  if (copy.tags !== undefined) copy.tags = [...copy.tags]
  return copy
}

function isLiteral(options: object): boolean {
  return Object.getPrototypeOf(options) === Object.prototype
}

const requiredByRules = new WeakMap<object, string[]>()

function requiredOf(rules: Readonly<Record<string, Rule>>): string[] {
  const known = requiredByRules.get(rules)
  if (known !== undefined) return known
  const names = Object.keys(rules).filter((name) => rules[name]?.required)
  requiredByRules.set(rules, names)
  return names
}

function checkOption(owner: string, name: string, value: unknown, rule: Rule): void {
  if (value === undefined ? !rule.required : rule.accepts(value)) return
  throw invalidOption(owner, `option "${name}" must be ${rule.expected}; received ${show(value)}.`)
}

function show(value: unknown): string {
  return inspect(value, { depth: 0, maxArrayLength: 5, maxStringLength: 60, breakLength: Infinity })
}
