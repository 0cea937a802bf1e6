import { expect, it } from 'vitest'
import { findingsIn } from '../report/findings.js'
import { QueryLog } from '../report/query-log.js'
import { reportOf } from '../report/query-report.js'
import { UNTRACED } from '../report/tracer.js'
import { Sources } from '../session/sources.js'
import { Statements } from '../statement/statements.js'
import { ConsoleReport } from './console-report.js'
import { renderPage } from './page.js'
import { Summary } from './summary.js'
import { abridge } from './text.js'

const statements = new Statements('postgres')
const options = { ignore: [], threshold: 3, isPrefetchOn: false }

/** Runs each of `shapes` statements twice, for `ms` each. */
function logOf(shapes, ms = 1) {
  const log = new QueryLog(new Sources())
  log.keepTimeline()
  for (let index = 0; index < 2 * shapes; index++) {
    const { template } = statements.read(`select a from t${index >> 1}`)
    const [startedAt, endedAt] = [index * ms, (index + 1) * ms]
    const origin = { trace: UNTRACED, at: startedAt }
    const query = {
      template,
      effects: template.effects,
      inputs: [],
      origin,
      connection: {},
      startedAt,
      endedAt,
      outcome: 'sent',
    }
    log.close(log.open(query), query)
  }
  return log
}

it('counts every statement of a long job, and keeps only so many shapes and events', () => {
  const log = logOf(20_000)
  const { groups } = reportOf(log, options, '')
  const total = groups.reduce((sum, { count }) => sum + count, 0)
  expect([total, groups.length, groups.at(-1), log.timeline.events.length]).toMatchObject([
    40_000,
    1001,
    { sql: '(other statements)', count: 38_000 },
    300,
  ])
})

it('keeps the worst routes of any number, and shows their names as text', () => {
  const summary = new Summary()
  for (let index = 1; index <= 2000; index++) {
    const log = logOf(1, index === 7 ? 1e6 : index)
    summary.add(`GET /<b>${index}`, log, findingsIn(log, options), [])
  }
  expect([summary.routes.length, summary.routes[0].name]).toEqual([100, 'GET /<b>7'])
  expect(renderPage(summary)).toContain('GET /&#60;b&#62;7')
})

it('stops printing after a thousand findings, and says so', () => {
  const printed = []
  const [summary, output, log] = [new Summary(), new ConsoleReport((text) => printed.push(text)), logOf(1)]
  for (let index = 0; index < 2000; index++)
    for (const finding of summary.add(`GET /${index}`, log, findingsIn(log, options), []))
      output.finding(finding)
  expect([printed.length, printed.at(-1)]).toEqual([1000, expect.stringContaining('no more will be printed')])
  expect(printed[0]).toContain('No line is known')
})

it("drops an ORM's lists of columns before anything else", () => {
  const columns = Array.from({ length: 30 }, (_, index) => `"t"."c${index}" AS "t_c${index}"`).join(', ')
  expect(abridge(`SELECT DISTINCT "a"."id" FROM (SELECT ${columns} FROM "t" WHERE id = $1) "a"`, 100)).toBe(
    'SELECT DISTINCT "a"."id" FROM (SELECT … FROM "t" WHERE id = $1) "a"',
  )
})
