import { renameSync, writeFileSync } from 'node:fs'
import { threadId } from 'node:worker_threads'
import { publicFinding } from '../report/query-report.js'
import { renderPage } from './page.js'
import type { Summary } from './summary.js'

/** Through another file, so that a reader never gets half of one. */
export function writeWhole(path: string, text: string): void {
  const draft = `${path}.${process.pid}-${threadId}.tmp`
  writeFileSync(draft, text)
  renameSync(draft, path)
}

/** As JSON if the path ends so, and otherwise as a page. */
export function writeReport(path: string, summary: Summary): void {
  writeWhole(path, /\.json$/i.test(path) ? renderJson(summary) : renderPage(summary))
}

function renderJson({ totals: { requests, statements, outside }, findings }: Summary): string {
  const listed = findings.map((finding) => ({ ...publicFinding(finding), route: finding.route }))
  const data = { version: 1, requests, statements, outside: outside || undefined, findings: listed }
  return `${JSON.stringify(data, null, 2)}\n`
}
