import { mkdirSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { ConsoleReport } from '../output/console-report.js'
import { writeReport } from '../output/report-files.js'
import { RunFolder } from '../output/run-folder.js'
import { complain } from '../output/text.js'
import { isQuietIn, manifestsAbove, modeOf, readProjectSettings } from '../register/settings.js'
import { type Arguments, HELP, parseArguments } from './arguments.js'
import { becomeIfPossible, endAs, runChild } from './child.js'
import { environmentFor } from './environment.js'

const REFRESH_MS = 1000
/** After Ctrl+C, a package manager may exit before the server that it started has written its summary. */
const STRAGGLERS_MS = 1500
const POLL_MS = 50

const BAD_USAGE = 2

/** `home` is the folder that holds the command's own file, and `register.js` beside it. */
export function main(args: string[], home: string): void {
  try {
    const parsed = parseArguments(args)
    if (parsed.flags.help) process.stdout.write(HELP)
    else if (parsed.flags.version) process.stdout.write(`${versionAbove(home)}\n`)
    else run(parsed, home)
  } catch (error) {
    complain((error as Error).message)
    complain('See reqcache --help.')
    process.exitCode = BAD_USAGE
  }
}

function run({ flags, reports: given, command }: Arguments, home: string): void {
  const { REQCACHE_REPORT: inherited, REQCACHE_SQL } = process.env
  const mode = flags.prefetch ? 'prefetch' : flags.cache ? 'cache' : modeOf(REQCACHE_SQL)
  const project = readProjectSettings(process.cwd())
  // A flag that asks for findings counts for more than the variable.
  const isQuiet = flags.quiet || (isQuietIn(process.env) && !flags.fail && given.length === 0)
  const reports = inherited && !isQuiet ? [...given, resolve(inherited)] : given
  const folder = isQuiet ? undefined : openRun(reports)
  const env = environmentFor(command, home, mode, { folder: folder?.path, project })
  if (isQuiet) becomeIfPossible(command, env)
  runChild(command, env).then(async ({ ending, hasRun }) => {
    const hasPassed = !hasRun || folder === undefined || (await conclude(folder, reports, flags.fail))
    // The command's own failure comes first.
    endAs(ending === 0 && !hasPassed ? 1 : ending)
  })
}

/** Writes each report at once, so that a bad path is found before the command runs, and then keeps it up to date. */
function openRun(reports: readonly string[]): RunFolder {
  const folder = RunFolder.create()
  process.once('exit', () => folder.remove())
  for (const path of reports) mkdirSync(dirname(path), { recursive: true })
  let written = ''
  function refresh(): void {
    const summary = folder.read()
    const state = JSON.stringify([summary.totals, summary.drivers.size, summary.routes, summary.caveats.size])
    if (state !== written) for (const path of reports) writeReport(path, summary)
    written = state
  }
  refresh()
  // A failure shows when the report is written for the last time.
  if (reports.length > 0) setInterval(() => attempt(refresh), REFRESH_MS).unref()
  return folder
}

/** Returns whether the run has passed. */
async function conclude(folder: RunFolder, reports: readonly string[], isStrict = false): Promise<boolean> {
  try {
    for (let waited = 0; waited < STRAGGLERS_MS && folder.hasRunningProcess(); waited += POLL_MS)
      await sleep(POLL_MS)
    const summary = folder.read()
    new ConsoleReport((text) => process.stderr.write(text)).conclude(summary, reports)
    for (const path of reports) writeReport(path, summary)
    return !isStrict || (summary.findings.length === 0 && summary.totals.statements > 0)
  } catch (error) {
    complain(`the report is incomplete: ${(error as Error).message}`)
    return false
  } finally {
    // An exit by a signal runs no listener.
    folder.remove()
  }
}

function attempt(step: () => void): void {
  try {
    step()
  } catch {}
}

function versionAbove(home: string): string | undefined {
  return [...manifestsAbove(home)].map((file) => JSON.parse(readFileSync(file, 'utf8')).version).find(Boolean)
}
