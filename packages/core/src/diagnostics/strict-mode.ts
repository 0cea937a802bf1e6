let latest: boolean | undefined

export function strictByDefault(): boolean {
  latest = process.env.NODE_ENV === 'test' || process.env.REQCACHE_STRICT === '1'
  return latest
}

/** The last answer of `strictByDefault`, for code that runs in each request. Reading the environment is slow. */
export function wasStrictByDefault(): boolean {
  return latest ?? strictByDefault()
}
