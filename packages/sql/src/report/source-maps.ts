import { readFileSync } from 'node:fs'
import { findSourceMap } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { AnyMap, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping'
import { BoundedMap } from '../session/bounded-map.js'

export interface Position {
  readonly file: string
  readonly line: number
}

const MAP_COMMENT = '//# sourceMappingURL='
const FORMATTED_FRAME = /(?:\(|at (?:async )?)((?:file:\/\/|[A-Z]:\\|\/).*):(\d+):(\d+)\)?$/

/** `null` for a file that has none. */
const maps = new BoundedMap<string, TraceMap | null>(200)

export function pathOf(file: string): string {
  return file.startsWith('file://') ? fileURLToPath(file) : file
}

/** Where the code of `frame` was written, before any compiler or bundler moved it. */
export function originalPositionOf(frame: NodeJS.CallSite, file: string): Position {
  const [line, column] = [frame.getLineNumber() ?? 0, frame.getColumnNumber() ?? 1]
  // Whoever formats stacks knows the maps that exist only in memory, as those of tsx, Vitest and Jest do.
  const formatted = FORMATTED_FRAME.exec(String(Error.prepareStackTrace?.(new Error(), [frame])))
  if (formatted !== null) {
    const mapped = { file: pathOf(formatted[1] as string), line: Number(formatted[2]) }
    if (mapped.file !== file || mapped.line !== line || Number(formatted[3]) !== column) return mapped
  }
  if (frame.isEval()) return evaluatedPositionOf(file, line, column)
  const map = maps.getOrCreate(file, () => readMapOf(file))
  const original = map === null ? undefined : originalPositionFor(map, { line, column: column - 1 })
  return original?.source ? { file: pathOf(original.source), line: original.line } : { file, line }
}

/** Node has the map of evaluated code only where source maps are on, as under `next dev`. */
function evaluatedPositionOf(name: string, line: number, column: number): Position {
  const found = findSourceMap(name)?.findEntry(line - 1, column - 1)
  return found && 'originalSource' in found
    ? { file: pathOf(found.originalSource), line: found.originalLine + 1 }
    : { file: name, line }
}

function readMapOf(file: string): TraceMap | null {
  try {
    const code = readFileSync(file, 'utf8')
    const at = code.lastIndexOf(`\n${MAP_COMMENT}`)
    if (at === -1) return null
    const fileUrl = pathToFileURL(file)
    const url = new URL(
      code
        .slice(at + 1 + MAP_COMMENT.length)
        .split('\n', 1)[0]
        ?.trim() ?? '',
      fileUrl,
    )
    // A map at any other kind of address is never fetched.
    return url.protocol === 'data:'
      ? new AnyMap(
          Buffer.from(url.pathname.slice(url.pathname.indexOf(',') + 1), 'base64').toString(),
          fileUrl.href,
        )
      : new AnyMap(readFileSync(url, 'utf8'), url.href)
  } catch {
    // The file is gone, or its map is missing or broken. The compiled line is still worth showing.
    return null
  }
}
