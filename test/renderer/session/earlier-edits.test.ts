import { expect, test } from 'vitest'
import { EarlierEdits } from '../../../renderer/session/earlier-edits'

const file = (path, member?) => ({ inputs: [{ path, member, name: path }], many: null })
const edited = (present) => ({ past: ['start'], present, future: [], topic: null })

test('the last ten edited files are kept, and those only looked at take no place', () => {
  const edits = new EarlierEdits()
  for (let n = 1; n <= 11; n++) edits.keep(file(`/${n}.xml`), edited(n))
  edits.keep(file('/photo.png'), { ...edited(0), past: [] })
  const kept = ['/1.xml', '/2.xml', '/11.xml', '/photo.png'].map((path) => edits.take(file(path))?.present)
  expect(kept).toEqual([undefined, 2, 11, undefined])
})

test('members of a zip file are told apart, and the order of several files does not count', () => {
  const edits = new EarlierEdits()
  edits.keep(file('/z.zip', 'a.xml'), edited('a'))
  edits.keep({ ...file('/x'), many: { paths: ['/x', '/y'] } }, edited('both'))
  expect(edits.take(file('/z.zip', 'b.xml'))).toBe(undefined)
  expect(edits.take({ ...file('/y'), many: { paths: ['/y', '/x'] } }).present).toBe('both')
})
