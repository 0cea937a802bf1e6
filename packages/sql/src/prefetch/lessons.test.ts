import { expect, it } from 'vitest'
import { Lessons } from './lessons.js'

/** How many guesses are allowed after reads that took `alone` each, and batches of four guesses that took `batches`. */
function allowed(fastest, alone, batches = []) {
  const lessons = new Lessons()
  const lesson = lessons.of(1)
  lessons.tookAlone(lessons.of(2), fastest)
  for (const ms of alone) lessons.tookAlone(lesson, ms)
  for (const ms of batches) lessons.tookInBatch(lesson, ms, 4)
  lesson.batches = batches.length
  return lessons.affordable(lesson)
}

it.each([
  ['a read whose time is not known', 0.2, [], []],
  ['a very slow read', 0.2, [200], []],
  ['a slow read, after three trials', 0.2, [20], [120, 120, 120]],
  ['a slow read, where no statement is quick', 20, [20], [100, 100, 100]],
  ['a read that turns out to be slow for most rows', 0.2, [0.5], Array(12).fill(100)],
])('allows no guess for %s', (_title, ...times) => {
  expect(allowed(...times)).toBe(0)
})

it.each([
  ['a quick read', 0.2, [0.3], []],
  ['a quick read on a slow network', 30, [31], [33]],
  ['a quick read that queued behind others, after one trial', 0.2, [8], [3]],
  ['a quick read that once met a busy moment', 0.2, [40, 0.5], [60]],
])('allows many guesses for %s', (_title, ...times) => {
  expect(allowed(...times)).toBeGreaterThan(20)
})
