import { expect, test } from 'vitest'
import { tellApart } from '../../../renderer/record/tell-apart'

test.each([
  [['/a/fee'], ['']],
  [
    ['/a/x/fees/fee', '/a/x/y/fees/fee'],
    ['under x', 'under y'],
  ],
  [
    ['/a/p/x/fee', '/a/q/x/fee', '/a/y/fee'],
    ['under p/x', 'under q/x', 'under y'],
  ],
  [
    ['/a/m:fee', '/a/n:fee'],
    ['(m:fee)', '(n:fee)'],
  ],
  [
    ['/a/fee', '/a/a/fee'],
    ['', 'under a'],
  ],
])('tells apart %j', (paths, expected) => {
  expect(
    paths.map((path) =>
      tellApart(
        path,
        paths.filter((other) => other !== path),
      ),
    ),
  ).toEqual(expected)
})
