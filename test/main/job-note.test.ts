import { expect, test } from 'vitest'
import { jobNote } from '../../electron/main/desktop/job-note'

const note = (state, done, failed, more = {}) =>
  jobNote({ label: 'inbox', state, files: { total: 3, done, failed }, outcome: { rows: 1200 }, problem: null, ...more })

test('the notification says how a job ended', () => {
  expect(note('done', 3, 0)).toEqual({ title: 'Converted inbox', body: '1,200 rows from 3 files.' })
  expect(note('partial', 2, 1)).toEqual({ title: 'Converted part of inbox', body: '1,200 rows from 2 of 3 files.' })
  expect(note('failed', 0, 3)).toEqual({ title: 'Could not convert inbox', body: '3 files failed.' })
  expect(note('failed', 0, 0, { problem: { message: 'The disk is full.' } }).body).toBe('The disk is full.')
})

test('the rows of linked tables are counted', () => {
  const outcome = { rows: 1, linkedTables: [{ rows: 1200 }, { rows: 30 }] }
  expect(note('done', 1, 0, { outcome }).body).toBe('1,231 rows in 3 tables from 1 file.')
})

test('a merged file without rows is not among those that the rows come from', () => {
  const outcome = { rows: 5, inputsWithoutRecords: 1 }
  expect(note('done', 3, 0, { outcome }).body).toBe('5 rows from 2 of 3 files.')
  expect(note('partial', 2, 1, { outcome }).body).toBe('5 rows from 1 of 3 files.')
})

test('a job that the user cancelled brings no notification', () => {
  expect(note('cancelled', 1, 0)).toBeNull()
})
