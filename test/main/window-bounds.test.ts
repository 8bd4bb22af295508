import { expect, test } from 'vitest'
import { fitOnScreen } from '../../electron/main/window/window-bounds'

const box = (x, y, width, height) => ({ x, y, width, height })
const [main, second] = [box(0, 0, 1920, 1080), box(1920, 0, 1366, 768)]

test('the first window is centred, and no larger than the screen', () => {
  expect(fitOnScreen(undefined, [main, second])).toEqual(box(320, 140, 1280, 800))
  expect(fitOnScreen(undefined, [box(0, 30, 1024, 700)])).toEqual(box(0, 30, 1024, 700))
})

test('a window stays on the screen that it was on, and wholly so', () => {
  expect(fitOnScreen(box(2000, 50, 900, 600), [main, second])).toEqual(box(2000, 50, 900, 600))
  expect(fitOnScreen(box(2800, 400, 900, 600), [main, second])).toEqual(box(2386, 168, 900, 600))
})

test('a window whose screen is gone comes to the middle of the main one', () => {
  expect(fitOnScreen(box(2000, 50, 900, 600), [main])).toEqual(box(510, 240, 900, 600))
})
