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
