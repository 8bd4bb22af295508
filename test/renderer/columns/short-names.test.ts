import { expect, test } from 'vitest'
import { shortNames } from '../../../renderer/columns/short-names'

test('a long name keeps its start and its end, and a short one stays', () => {
  expect([...shortNames(['id', 'Statement_Account_Owner_Name'], 18)]).toEqual([
    ['Statement_Account_Owner_Name', 'Statem…_Owner_Name'],
  ])
})

test.each([18, 24, 30])('names that part in the middle and at the end still differ in %i characters', (room) => {
  const names = ['Debtor', 'Creditor', 'UltimateDebtor'].flatMap((party) =>
    ['Town', 'Street', 'Country'].map((field) => `Entry_Details_Parties_${party}_Postal_Address_${field}`),
  )
  const short = [...shortNames(names, room).values()]
  expect(new Set(short).size).toBe(9)
  expect(Math.max(...short.map((name) => name.length))).toBe(room)
})
