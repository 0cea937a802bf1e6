import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

const OURS = String.raw`(?:@?reqcache/sql/register|\.[^\s"]*sql/(?:dist/\w+/)?register\.js)`
const IS_OURS = new RegExp(`^${OURS}$`)
const IN_OPTIONS = new RegExp(String.raw`(?<=^|\s)(--import|--require|-r)[=\s]+"?(${OURS})"?(?=\s|$)`, 'g')

/** As `NODE_OPTIONS` wants a value that may have spaces in it. */
export function quoteForNodeOptions(value: string): string {
  return `"${value.replace(/["\\]/g, '\\$&')}"`
}

/**
 * A child process inherits the flag that loaded `register`. In another folder it would not find the
 * package, and would fail to start. So the flag is given the file's full path.
 */
export function pinInheritedFlags(env: NodeJS.ProcessEnv, execArgv: string[]): void {
  for (const [index, argument] of execArgv.entries()) {
    const [, flag = execArgv[index - 1], value = argument] = /^(--import|--require)=(.*)/.exec(argument) ?? []
    if (flag === undefined || !IS_OURS.test(value)) continue
    execArgv[index] = `${value === argument ? '' : `${flag}=`}${fullPathOf(value, flag)}`
  }
  if (env.NODE_OPTIONS === undefined) return
  env.NODE_OPTIONS = env.NODE_OPTIONS.replace(
    IN_OPTIONS,
    (_all, flag, value) => `${flag} ${quoteForNodeOptions(fullPathOf(value, flag))}`,
  )
}

function fullPathOf(specifier: string, flag: string): string {
  try {
    const file = createRequire(join(process.cwd(), 'index.js')).resolve(specifier)
    return flag === '--import' ? pathToFileURL(file).href : file
  } catch {
    // It was found in some other way, such as through a loader, which the child inherits too.
    return specifier
  }
}
