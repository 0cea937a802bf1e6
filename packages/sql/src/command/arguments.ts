import { resolve } from 'node:path'
import { parseArgs } from 'node:util'

export const HELP = `Usage: reqcache [options] <command> [arguments]

Runs the command, and reports the wasted SQL queries of every Node process that it starts.

  --cache        Experimental. Answer each request's repeated reads without the database
  --prefetch     Experimental. As --cache, and send the coming reads of a loop in one round trip (pg only)
  --report FILE  Write a page (.html) or data (.json). May be given more than once
  --fail         Exit with status 1 if there is a finding, or if no statement was watched
  --quiet        No findings and no call sites: for production
  --help         Show this text
  --version      Show the version

Examples:
  reqcache --report report.html npm start
  reqcache --fail npm test
  reqcache --quiet --cache node server.js
`

const OPTIONS = {
  cache: { type: 'boolean' },
  prefetch: { type: 'boolean' },
  report: { type: 'string', multiple: true },
  fail: { type: 'boolean' },
  quiet: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

export interface Arguments {
  readonly flags: Partial<Record<Exclude<keyof typeof OPTIONS, 'report'>, boolean>>
  /** Full paths. */
  readonly reports: readonly string[]
  readonly command: readonly string[]
}

/** It throws an error for the user to read. */
export function parseArguments(args: string[]): Arguments {
  // All that follows the command's name is the command's own.
  const { tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true })
  const end = tokens.find(({ kind }) => kind !== 'option')?.index ?? args.length
  const { report = [], ...flags } = parseArgs({ args: args.slice(0, end), options: OPTIONS }).values
  const command = args.slice(args[end] === '--' ? end + 1 : end)
  if (command.length === 0 && !flags.help && !flags.version)
    throw new Error('Name a command to run, as in "reqcache npm start".')
  const unknown = report.find((path) => !/\.(?:html|json)$/i.test(path))
  if (unknown !== undefined)
    throw new Error(`--report takes a file that ends in .html or .json; received ${JSON.stringify(unknown)}.`)
  if (flags.quiet && (flags.fail || report.length > 0))
    throw new Error(
      `--quiet turns findings off, and ${flags.fail ? '--fail' : '--report'} needs them. Remove one.`,
    )
  return { flags, reports: report.map((path) => resolve(path)), command }
}
