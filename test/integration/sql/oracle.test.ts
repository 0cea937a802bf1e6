import fc from 'fast-check'
import { loadModule, parseSync } from 'libpg-query'
import { beforeAll, expect, it } from 'vitest'
import { FunctionCatalog } from '../../../packages/sql/src/catalog/functions.js'
import { fingerprint } from '../../../packages/sql/src/statement/fingerprint.js'
import { Statements } from '../../../packages/sql/src/statement/statements.js'
import { PURE } from '../../../packages/sql/src/statement/vocabulary.js'
import { seeded } from '../../support/helpers.js'

beforeAll(() => loadModule())

function* nodesOf(value) {
  if (typeof value !== 'object' || value === null) return
  for (const entry of Object.entries(value)) yield* [entry, ...nodesOf(entry[1])]
}

/** What PostgreSQL's own parser makes of the text, or nothing if it refuses it. */
function oracle(sql) {
  let tree
  try {
    tree = parseSync(sql)
  } catch {
    return undefined
  }
  const nodes = [...nodesOf(tree.stmts)]
  const spoils = ([type, node]) => {
    if (type === 'FuncCall') {
      const [name, schema = 'pg_catalog'] = node.funcname.map(({ String: { sval } }) => sval).reverse()
      return (
        node.funcformat === 'COERCE_EXPLICIT_CALL' && !(schema === 'pg_catalog' && PURE.postgres.has(name))
      )
    }
    if (type === 'SQLValueFunction') return /TIME|DATE/.test(node.op)
    return (
      /^(lockingClause|intoClause|RangeTableSample)$/.test(type) ||
      (type.endsWith('Stmt') && type !== 'SelectStmt')
    )
  }
  const named = (types) =>
    nodes
      .filter(([type]) => types.test(type))
      .map(([, node]) => (node.relation ?? node).relname.toLowerCase())
  return {
    plain: tree.stmts.length === 1 && !nodes.some(spoils),
    changes: nodes.some(([type]) => /^(lockingClause|intoClause|(?!Select)\w+Stmt)$/.test(type)),
    read: named(/^RangeVar$/),
    written: named(/^(Insert|Update|Delete|Merge)Stmt$/),
  }
}

const pick = fc.constantFrom
const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)), gap)
    .map((all) => all.slice(0, -1).join(all.at(-1)))
const gap = pick(' ', ' ', ' ', '\n', '/**/', "/* /* ; */ ' */", "-- '\n", '--\r', '\t')
const table = pick('t', 'T', '"T"', 'public.t', '"for update"', 'value', 'copy', 'only u', 'sch.set', 'é')
const callee = pick(
  'lower',
  'LOWER',
  'count',
  'coalesce',
  'pg_catalog.lower',
  'mine.lower',
  '"Lower"',
  'now',
  'nextval',
  'my_fn',
  'é',
  'lower$',
  'filter',
  'over',
  'join',
  'is',
  'by',
  'key',
  'zone',
  'first',
  'set_config',
  'a.in',
  'inner',
  'like',
  'recursive',
  'set',
  'insert',
  'ordinality',
  'U&"l\\006fwer"',
)
const text = pick(
  "'a'",
  "'a''b'",
  "';'",
  "'\\'",
  "E'\\''",
  "e'\\\\'",
  "$$'$$",
  '$x$ $$ $x$',
  "'--'",
  "'/*'",
  "E'a'\n'\\''",
  "b'1'",
  "U&'a'",
)
const { statement } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    pick(
      '1',
      '1.5e3',
      '$1',
      'a',
      't.a',
      'a$b$',
      't.as',
      't.with',
      'a as into',
      '"delete"',
      'current_date',
      'localtime',
      'a::numeric(1)',
      'a ? b',
      'a #> b',
    ),
    text,
    join(callee, '(', tie('value'), ')'),
    join(tie('value'), pick('+', ',', 'and', 'like', '||', '*/', '-', 'at time zone'), tie('value')),
    join('(', tie('select'), ')'),
  ),
  select: join(
    pick('select', 'SELECT', 'select distinct on (a)', 'select all'),
    tie('value'),
    pick('', '', '', '', 'into x'),
    fc.oneof(
      fc.constant(''),
      join('from', table),
      join('from', table, pick(',', 'cross join', ', lateral'), fc.oneof(table, join(callee, '(1)'))),
    ),
    pick(
      '',
      '',
      '',
      '',
      '',
      'order by (a)',
      'limit 1',
      'for update',
      'FOR/**/SHARE',
      'for no key update',
      'for key share',
      'tablesample system (1)',
    ),
  ),
  change: fc.oneof(
    join('delete from', table, pick('', 'returning *')),
    join(
      'insert into',
      table,
      pick('', '(a)'),
      'values (',
      tie('value'),
      ')',
      pick('', 'on conflict (a) do update set a = 1'),
    ),
    join('update', table, 'set a =', tie('value')),
    join('merge into', table, 'using s on true when matched then delete'),
  ),
  statement: fc.oneof(
    { arbitrary: tie('select'), weight: 4 },
    tie('change'),
    join(
      pick('with', 'with recursive'),
      pick('w', 'w(a)'),
      pick('as', 'as materialized'),
      '(',
      fc.oneof(tie('select'), tie('change')),
      ')',
      fc.oneof(tie('select'), tie('change')),
    ),
    join(tie('select'), pick(';', 'union'), fc.oneof(fc.constant(''), tie('select'), tie('change'))),
    join(
      pick('explain analyze', 'create table x as', 'declare c cursor for', 'prepare p as', ''),
      '(',
      tie('select'),
      ')',
    ),
  ),
}))

/** Puts a character where it may open or close a quote or a comment. */
const mutated = fc
  .tuple(
    statement,
    fc.array(fc.tuple(fc.nat(), pick("'", '"', '\\', '$$', '--', '/*', '*/', ';', '\n', '.', '')), {
      maxLength: 2,
    }),
  )
  .map(([sql, edits]) =>
    edits.reduce(
      (now, [at, piece]) => now.slice(0, at % now.length) + piece + now.slice(at % now.length),
      sql,
    ),
  )

it("takes nothing for a plain read that PostgreSQL's parser does not, and misses no table", {
  timeout: 300_000,
}, () => {
  const statements = new Statements('postgres')
  const catalog = new FunctionCatalog()
  const seen = { accepted: 0, writes: 0 }
  const property = fc.property(fc.oneof(statement, mutated), (sql) => {
    const truth = oracle(sql)
    if (truth === undefined) return
    const { effects, tables: names } = statements.read(sql).template
    const { kind, everything } = catalog.resolve(effects)
    const plain = kind === 'plain'
    if (kind === 'read') expect(truth.changes).toBe(false)
    if (plain) seen.accepted++
    if (plain) expect(truth.plain).toBe(true)
    if (truth.written.length > 0 && !everything) seen.writes++
    if (!everything)
      expect(
        (kind !== 'change' ? truth.read : truth.written).filter((name) => !names.includes(fingerprint(name))),
      ).toEqual([])
  })
  fc.assert(property, { ...seeded, numRuns: Number(process.env.ORACLE_RUNS ?? 30_000) })
  expect(Math.min(seen.accepted, seen.writes)).toBeGreaterThan(300)
})
