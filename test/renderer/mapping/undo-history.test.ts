import { expect, test } from 'vitest'
import { startHistory, step, stepBack, stepForward } from '../../../renderer/mapping/undo-history'

test('undo and redo walk the steps, and stop at the ends', () => {
  const history = step(step(startHistory('a'), 'b'), 'c')
  expect(stepBack(history).present).toBe('b')
  expect(stepBack(stepBack(stepBack(history))).present).toBe('a')
  expect(stepForward(stepForward(stepBack(history))).present).toBe('c')
})

test('a step after an undo ends what could be redone', () => {
  expect(step(stepBack(step(startHistory('a'), 'b')), 'c')).toMatchObject({ past: ['a'], present: 'c', future: [] })
})

test('the pauses in typing one value are undone together', () => {
  const typed = step(step(step(startHistory(''), '4', 'value'), '40', 'value'), 'other', 'name')
  expect(typed.past).toEqual(['', '40'])
})
