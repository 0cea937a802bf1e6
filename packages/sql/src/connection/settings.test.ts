import { expect, it } from 'vitest'
import { Statements } from '../statement/statements.js'
import { Settings } from './settings.js'

const identityAfter = (dialect, script) =>
  script
    .split(';')
    .filter(Boolean)
    .map((sql) => new Statements(dialect).read(sql).template.effects.settings)
    .reduce((settings, changes) => settings.after(changes, [], true), Settings.NONE).identity

it.each([
  ['postgres', 'set a = 1; set b = 2', 'SET b TO 2; set session a = 3; set a = 1'],
  ['postgres', "set time zone 'UTC'", "set timezone = 'UTC'"],
  ['postgres', 'set work_mem = 1; reset work_mem; set role a; reset role', ''],
  ['postgres', 'set role a; set work_mem = 1; reset all', 'set role a'],
  ['postgres', 'set role a; set work_mem = 1; discard all', ''],
  ['mysql', 'set @@session.a = 1, @b := 2', 'set @B = 2; set local a = 1'],
  ['mysql', 'use a; use b', 'use b'],
])('%s: "%s" leaves a connection as "%s" does', (dialect, first, second) => {
  expect(identityAfter(dialect, first)).toBe(identityAfter(dialect, second))
})

it.each([
  ['postgres', 'set role a; set session authorization b', 'set session authorization b; set role a'],
  ['postgres', 'set datestyle = dmy; set datestyle = sql', 'set datestyle = sql'],
  ['postgres', 'set app.a = 1; reset app.a', ''],
  ['postgres', 'set app.a = B', "select set_config('app.a', 'B', false)"],
  [
    'mysql',
    'set names latin1; set character_set_results = utf8',
    'set character_set_results = utf8; set names latin1',
  ],
  ['mysql', 'set @a = @b', 'set @a = @b'],
  ['mysql', 'set @a = 1', 'set a = 1'],
])('%s: "%s" may not leave a connection as "%s" does', (dialect, first, second) => {
  expect(identityAfter(dialect, first)).not.toBe(identityAfter(dialect, second))
})
