import { createHash, randomUUID } from 'node:crypto'
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
  writeSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { writeWhole } from './report-files.js'
import { Summary, type SummaryData, TOTALS, type Totals } from './summary.js'

const TOTALS_SUFFIX = '.totals'

/** One process's file. */
interface Part {
  pid: number
  /** Whether it was written at the process's exit. */
  isFinal: boolean
  summary: SummaryData
}

/** A private folder, in which each process of one run keeps its summary for the others to read. */
export class RunFolder {
  readonly path: string
  readonly #ownPart = `${randomUUID()}.json`
  #totalsFile: number | undefined

  constructor(path: string) {
    this.path = path
  }

  static create(): RunFolder {
    return new RunFolder(mkdtempSync(join(tmpdir(), 'reqcache-')))
  }

  /** Processes that nothing else connects find each other by the path of their report. */
  static sharedBy(report: string): RunFolder {
    const uid = process.getuid?.()
    const name = createHash('sha256').update(`${uid} ${report}`).digest('hex').slice(0, 24)
    const folder = new RunFolder(join(tmpdir(), `reqcache-${name}`))
    mkdirSync(folder.path, { recursive: true, mode: 0o700 })
    const found = lstatSync(folder.path)
    // Another user could have made it first, to read or to forge the summaries.
    if (!found.isDirectory() || (uid !== undefined && found.uid !== uid)) return RunFolder.create()
    // A run that was killed has left its parts behind.
    const files = folder.#files()
    if (!folder.hasRunningProcess()) for (const file of files) rmSync(file, { force: true })
    return folder
  }

  write(summary: Summary, isFinal: boolean): void {
    this.writeTotals(summary.totals)
    writeWhole(join(this.path, this.#ownPart), JSON.stringify({ pid: process.pid, isFinal, summary }))
  }

  /** A signal ends a process with no warning. These few bytes are cheap enough to write after every request. */
  writeTotals(totals: Totals): void {
    const numbers = Float64Array.from(TOTALS, (field) => totals[field])
    this.#totalsFile ??= openSync(join(this.path, this.#ownPart + TOTALS_SUFFIX), 'w')
    writeSync(this.#totalsFile, numbers, 0, numbers.byteLength, 0)
  }

  read(): Summary {
    return Summary.of(this.#parts().map(({ summary }) => summary))
  }

  /** Whether any process may yet add to its part. */
  hasRunningProcess(): boolean {
    return this.#parts().some(({ pid, isFinal }) => !isFinal && isAlive(pid))
  }

  /** Is true for only the first process that asks with this id. */
  claim(id: number): boolean {
    try {
      writeFileSync(join(this.path, `${id}.claim`), '', { flag: 'wx' })
      return true
    } catch (error) {
      return (error as NodeJS.ErrnoException).code !== 'EEXIST'
    }
  }

  remove(): void {
    rmSync(this.path, { recursive: true, force: true, maxRetries: 2 })
  }

  #files(): string[] {
    return readdirSync(this.path)
      .filter((name) => name.endsWith('.json'))
      .map((name) => join(this.path, name))
  }

  #parts(): Part[] {
    return this.#files().flatMap((file) => {
      try {
        const part: Part = JSON.parse(readFileSync(file, 'utf8'))
        const numbers = new Float64Array(Uint8Array.from(readFileSync(file + TOTALS_SUFFIX)).buffer)
        for (const [index, field] of TOTALS.entries()) part.summary.totals[field] = numbers[index] ?? 0
        return [part]
      } catch {
        // Another process has just removed it.
        return []
      }
    })
  }
}

function isAlive(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(pid, 0)
  } catch {
    return false
  }
}
