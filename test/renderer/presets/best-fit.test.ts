import { expect, test } from 'vitest'
import { bestFit, describeFit, firstFit } from '../../../renderer/presets/best-fit'

const fit = (columnsFound, columnsMissing, recordFound = true) => ({ recordFound, columnsFound, columnsMissing })

test('the preset with the largest share of its columns is offered, and of equals the fuller one', () => {
  expect(bestFit([fit(8, 2), fit(3, 0), fit(5, 0)])).toBe(2)
})

test('a preset for another record, or with most of its columns missing, is not offered', () => {
  expect(bestFit([fit(5, 0, false), fit(2, 3), fit(0, 0)])).toBeNull()
})

test('of the ready-made presets, the first that fits is offered', () => {
  expect(firstFit([fit(5, 0, false), fit(1, 9), fit(3, 7), fit(9, 1)])).toBe(2)
  expect(firstFit([fit(1, 9)])).toBe(-1)
})

test('a preset with missing columns only mostly fits', () => {
  expect(describeFit({ recordFound: true, columnsFound: 4, columnsMissing: 1 })).toBe(
    'mostly fits this file, which lacks 1 of its 5 columns.',
  )
})
