import { expect, test } from 'vitest'
import { filteredColumn, pathInWords } from '../../../renderer/filters/filtered-column'
import { column } from '../sample-columns'

test('a filter on all of an element is none of its numbered columns', () => {
  const columns = [column('line[2]/sku'), column('line[1]/sku')]
  expect(filteredColumn({ path: 'line/sku' }, columns)).toBe(undefined)
  expect(filteredColumn({ path: 'line[1]/sku' }, columns)).toBe(columns[1])
  expect(filteredColumn({ path: 'line[1]/sku' }, [column('line/sku')])).toBe(undefined)
})

test('a field without a column is named in words', () => {
  expect(['line[1]/@sku', "tax[@type='CA']", 'line['].map(pathInWords)).toEqual(['sku of line 1', 'tax CA', 'line['])
})
