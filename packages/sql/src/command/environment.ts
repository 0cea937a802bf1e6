import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { complain } from '../output/text.js'
import { quoteForNodeOptions } from '../register/inherited-flags.js'
import { nodeOptionsInEnvFiles } from '../register/node-options.js'
import { type CommandSettings, type Mode, manifestsAbove } from '../register/settings.js'

const NODE = /^node(?:js)?(?:\.exe)?$/i
const PACKAGE_MANAGER = /^(?:npm|pnpm|yarn)(?:\.cmd)?$/i

/** The variables under which every Node process below `command` loads `register.js` from the folder `home`. */
export function environmentFor(
  [program = '', ...args]: readonly string[],
  home: string,
  mode: Mode,
  settings: CommandSettings,
): NodeJS.ProcessEnv {
  const { REQCACHE_REPORT: _writtenByTheCommand, ...env } = process.env
  const isNode = program === process.execPath || NODE.test(basename(program))
  // Node takes NODE_OPTIONS from an --env-file only where the variable is not set, and it is about to be.
  const own = env.NODE_OPTIONS ?? (isNode ? nodeOptionsInEnvFiles(args) : undefined)
  if (PACKAGE_MANAGER.test(basename(program))) warnOfScripts(args)
  return {
    ...env,
    REQCACHE_SQL: mode,
    REQCACHE_COMMAND: JSON.stringify({ ...settings, hidesEnvFile: own === undefined }),
    NODE_OPTIONS: `${own ?? ''} --require ${quoteForNodeOptions(join(home, 'register.js'))}`.trim(),
  }
}

function warnOfScripts(args: readonly string[]): void {
  for (const [name, script] of Object.entries(scriptsHere())) {
    if (!args.includes(name) || !/\bNODE_OPTIONS=/.test(script) || /[$%]\{?NODE_OPTIONS/.test(script))
      continue
    complain(
      `the script ${JSON.stringify(name)} replaces NODE_OPTIONS, so what it starts is not watched. ` +
        'Write NODE_OPTIONS="$NODE_OPTIONS …", or put reqcache into the script, after the variable.',
    )
  }
}

function scriptsHere(): Record<string, string> {
  try {
    const [file] = manifestsAbove(process.cwd())
    return JSON.parse(readFileSync(file as string, 'utf8')).scripts ?? {}
  } catch {
    // The package manager will say what is wrong with it.
    return {}
  }
}
