// The command reaches every Node process through NODE_OPTIONS, which the user and other tools set too.
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import util from 'node:util'
import { complain } from '../output/text.js'
import { quoteForNodeOptions } from './inherited-flags.js'

const ENV_FILE = /^--env-file(?:-if-exists)?(?:=(.*))?$/s
const TAKES_VALUE =
  /^(?:-[rCep]|--(?:require|import|(?:experimental-)?loader|conditions|eval|print|env-file(?:-if-exists)?))$/
const OUR_FLAG = /(?<=^|\s)--require[= ]"((?:[^"\\]|\\.)*sql(?:[\\/]+dist[\\/]+cjs)?[\\/]+register\.js)"/
const NEXT = /[\\/](?:\.bin|next[\\/]dist[\\/]bin)[\\/]next$/

/** The `NODE_OPTIONS` of the last `--env-file` that has any, among the options that Node takes from `args`. */
export function nodeOptionsInEnvFiles(args: readonly string[]): string | undefined {
  let found: string | undefined
  for (let at = 0; args[at]?.startsWith('-') && args[at] !== '--'; at++) {
    const option = args[at] as string
    const next = TAKES_VALUE.test(option) ? args[++at] : undefined
    const [isEnvFile, file = next] = ENV_FILE.exec(option) ?? []
    try {
      if (isEnvFile)
        found =
          (util.parseEnv(readFileSync(file as string, 'utf8')) as NodeJS.ProcessEnv).NODE_OPTIONS ?? found
    } catch {
      // Node itself decides what a missing file means.
    }
  }
  return found
}

/** Node ignores the file's `NODE_OPTIONS` where the variable is set. For a process that a script starts, it is too late to add them. */
export function warnOfHiddenEnvFile(env: NodeJS.ProcessEnv): void {
  const hidden = nodeOptionsInEnvFiles(process.execArgv)
  if (!hidden || env.NODE_OPTIONS?.includes(hidden)) return
  complain(
    'the NODE_OPTIONS of --env-file do not apply, because the command sets that variable. Put reqcache directly ' +
      'before "node", or leave the command out and give node --import @reqcache/sql/register.',
  )
}

/** Next.js rewrites `NODE_OPTIONS` for its server, and joins two values of one flag into a path that does not exist. */
export function keepPreloadUnderNext(env: NodeJS.ProcessEnv): void {
  const [flag, quoted] = (NEXT.test(process.argv[1] ?? '') && OUR_FLAG.exec(env.NODE_OPTIONS ?? '')) || []
  const others = env.NODE_OPTIONS?.replace(flag ?? '', '') ?? ''
  if (quoted === undefined || !others.includes('--require')) return
  const file = quoted.replace(/\\(.)/g, '$1')
  if (!others.includes('--import'))
    env.NODE_OPTIONS = `${others} --import ${quoteForNodeOptions(pathToFileURL(file).href)}`
  else {
    // A forked process inherits these too.
    env.NODE_OPTIONS = others
    process.execArgv.push('--require', file)
  }
}
