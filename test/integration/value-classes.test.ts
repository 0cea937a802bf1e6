import { memoize, runSession } from '@reqcache/core'
import Big from 'big.js'
import BigNumber from 'bignumber.js'
import dayjs from 'dayjs'
import utc from 'dayjs/plugin/utc.js'
import Decimal from 'decimal.js'
import { DateTime } from 'luxon'
import moment from 'moment'
import { expect, it } from 'vitest'

dayjs.extend(utc)
const StrictBig = Object.assign(Big(), { strict: true })
const digits = (last) => `0.1000000000000000000000000000${last}`

class Money {
  constructor(readonly amount) {}
  toString = () => this.amount.toFixed(2)
  toJSON = () => ({ amount: this.amount })
}

it.each([
  ['a class that prints less than its JSON holds', Money, (n) => new Money(n / 1000)],
  ['Day.js, by a millisecond', dayjs, (n) => dayjs(n)],
  ['Day.js, by its zone', dayjs, (n) => dayjs(0).utcOffset(60 * n)],
  ['Moment, by a millisecond', moment, (n) => moment(n)],
  ['Moment, by its zone', moment, (n) => moment(0).utcOffset(60 * n)],
  ['Luxon, by a millisecond', DateTime, (n) => DateTime.fromMillis(n)],
  ['Luxon, by its zone', DateTime, (n) => DateTime.fromMillis(0, { zone: `UTC+${n}` })],
  ['decimal.js', Decimal, (n) => new Decimal(digits(n))],
  ['bignumber.js', BigNumber, (n) => new BigNumber(digits(n))],
  ['big.js in strict mode', StrictBig, (n) => new StrictBig(digits(n))],
])('byValue tells apart two values of %s, and finds equal ones', (_title, type, make) => {
  let calls = 0
  const count = memoize(() => ++calls, { byValue: [type] })
  expect(runSession(() => [1, 2, 1, 2].map((n) => count(make(n))))).toEqual([1, 2, 1, 2])
})
