import { expect, test } from 'vitest'
import * as pairing from '../../../renderer/rewrites/pairing'
import { listElements, pathOf } from '../../../renderer/rewrites/rewrite-edits'
import { defaultMapping } from '../../../shared/mapping'
import { opened } from '../../engine/session/opened'

/** A file's elements, and the table that a rewrite then gives. */
async function file(xml, record) {
  const { session, until, change, rows } = await opened(xml)
  await until('ready')
  const elements = listElements(await session.elements())
  async function tableWith(rewrite) {
    await change({ record, input: { ...defaultMapping().input, rewrites: [rewrite] } })
    return [(await until('ready')).table.outputs[0].header, ...(await rows(0, 9))].map(String)
  }
  return { elements, tableWith, the: (name) => elements.find(({ label }) => label === name) }
}

const ROWS = '<r><x>Ash</x><x>9</x></r><r><x>Elm</x><x>4</x></r>'

test.for([
  ['text, before the rows', `<about><e>Tree</e><e>Age</e></about>${ROWS}`],
  ['text, after the rows', `${ROWS}<about><e>Tree</e><e>Age</e></about>`],
  ['an attribute, after the rows', `${ROWS}<e no="1" label="Tree"/><e no="2" label="Age"/>`],
  ['a child, after the rows', `${ROWS}<e><no>1</no><title>Tree</title></e><e><no>2</no><title>Age</title></e>`],
])('cells are named by headings in %s', async ([, content]) => {
  const { elements, the, tableWith } = await file(`<t>${content}</t>`, 'r')
  const [names] = pairing.nameFieldsOf(the('e'), elements)
  expect(names.sample).toBe('Tree')
  const rewrite = pairing.namedBy(the('e'), names.steps, the('x'), elements)
  expect(await tableWith(rewrite)).toEqual(['Tree,Age', 'Ash,9', 'Elm,4'])
})

test('the nearest list of the same length is the first partner, and further lists keep the order of the file', async () => {
  const walk = '<tag/><tag/><tag/><at>1</at><at>2</at><km u="a"/><km u="b"/><hr><n>8</n><n>7</n></hr>'
  const { elements, the, tableWith } = await file(`<all><h/><h/><walk>${walk}</walk></all>`, 'pair')
  const list = pairing.listAround(['all', 'walk', 'km', '@u'], elements)
  expect(pairing.partnersOf(list, elements).map(({ label }) => label)).toEqual(['at', 'n', 'tag', 'h'])
  const further = pairing.furtherLists(list, the('at'), elements)
  expect(further.map(({ steps }) => pathOf(steps))).toEqual(['/all/walk/hr/n', '/all/walk/tag'])
  const rewrite = pairing.sideBySide([list, the('at'), further[0]], elements)
  expect((await tableWith(rewrite)).slice(1)).toEqual(['1,a,8', '2,b,7'])
})

test('a name is given to whatever follows it', async () => {
  const tool = (label) => `<t><q>Label</q><text>${label}</text><q>Shelf</q><num>3</num></t>`
  const { elements, the, tableWith } = await file(`<ts>${tool('Awl')}${tool('Saw')}</ts>`, 't')
  expect(['q', 't'].map((name) => pairing.canNameWhatFollows(the(name), elements))).toEqual([true, false])
  expect(await tableWith(pairing.namingWhatFollows(the('q')))).toEqual(['Label,Shelf', 'Awl,3', 'Saw,3'])
})
