import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ReqCacheError } from '@reqcache/core'
import { anObject, checkOptions } from '@reqcache/core/internal'
import { findingRules, limitRules, type QueryCacheOptions, type WatchOptions } from '../watch/options.js'

/** The key `reqcache` of a `package.json`. */
export interface ProjectSettings extends Pick<WatchOptions, 'ignore' | 'threshold'> {
  cache?: Omit<QueryCacheOptions, 'prefetch'> | undefined
}

/** What the command tells the processes below it, as JSON in the variable `REQCACHE_COMMAND`. */
export interface CommandSettings {
  /** Of the run. There is none under `--quiet`. */
  folder?: string | undefined
  project?: ProjectSettings | undefined
  /** Whether the user had no `NODE_OPTIONS`, so that one in an `--env-file` would have applied. */
  hidesEnvFile?: boolean | undefined
}

export type Mode = 'report' | 'cache' | 'prefetch'

export function modeOf(value: string | undefined): Mode {
  if (!value) return 'report'
  if (value === 'report' || value === 'cache' || value === 'prefetch') return value
  throw new ReqCacheError(
    'REQCACHE_INVALID_OPTION',
    `REQCACHE_SQL must be "cache", "prefetch", "report" or unset; it is ${JSON.stringify(value)}.`,
  )
}

export function isQuietIn({ REQCACHE_QUIET: value }: NodeJS.ProcessEnv): boolean {
  if (!value || value === '0' || value === 'false') return false
  if (value === '1' || value === 'true') return true
  throw new ReqCacheError(
    'REQCACHE_INVALID_OPTION',
    `REQCACHE_QUIET must be 1, 0 or unset; it is ${JSON.stringify(value)}.`,
  )
}

/**
 * In cluster mode, pm2 gives a worker its variables and its folder as JSON, and applies them only after every
 * preload has run. This applies ours now, and returns the folder that the application will run in.
 */
export function applyPm2Settings(env: NodeJS.ProcessEnv): string {
  if (!env.pm2_env?.startsWith('{')) return process.cwd()
  const given: Record<string, unknown> = JSON.parse(env.pm2_env)
  for (const [name, value] of Object.entries(given))
    if (name.startsWith('REQCACHE_')) env[name] = String(value)
  return typeof given.pm_cwd === 'string' ? given.pm_cwd : process.cwd()
}

/** Each `package.json` from `folder` up. */
export function* manifestsAbove(folder: string): Generator<string> {
  for (let at = folder, below = ''; at !== below; [below, at] = [at, dirname(at)]) {
    const file = join(at, 'package.json')
    if (existsSync(file)) yield file
  }
}

export function readProjectSettings(folder: string): ProjectSettings | undefined {
  const [file] = manifestsAbove(folder)
  if (file === undefined) return undefined
  const settings = keyOf(file)
  if (settings === undefined) return undefined
  const owner = `The key "reqcache" of ${file}`
  const cache = {
    ...anObject,
    expected: 'an object of limits. To turn the cache on, use --cache or REQCACHE_SQL',
  }
  checkOptions(owner, settings, { ...findingRules, cache })
  if (settings.cache !== undefined) checkOptions(owner, settings.cache, limitRules, 'cache.')
  return settings
}

function keyOf(file: string): ProjectSettings | undefined {
  const text = readFileSync(file, 'utf8')
  // A broken manifest that has no settings is not ours to complain about.
  if (!text.includes('"reqcache"')) return undefined
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''))?.reqcache
  } catch (error) {
    throw new ReqCacheError(
      'REQCACHE_INVALID_OPTION',
      `${file} is not valid JSON: ${(error as Error).message}`,
    )
  }
}

export function watchOptionsOf(mode: Mode, project: ProjectSettings, isQuiet: boolean): WatchOptions {
  const { cache: limits, ...findingOptions } = project
  const cache = mode !== 'report' && { ...limits, prefetch: mode === 'prefetch' }
  return { ...findingOptions, cache, callSites: !isQuiet }
}
