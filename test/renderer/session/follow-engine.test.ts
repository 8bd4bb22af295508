import { expect, test, vi } from 'vitest'
import { include } from '../../../renderer/mapping/column-edits'
import { useMapping } from '../../../renderer/mapping/mapping-store'
import { editColumns } from '../../../renderer/session/edit-table'
import { openFile, receiveView, sendEachEdit } from '../../../renderer/session/follow-engine'
import { useSession } from '../../../renderer/session/session-store'
import { defaultMapping } from '../../../shared/mapping'
import { opened } from '../../engine/session/opened'

test('a column can be edited while the engine has yet to answer a hold', async () => {
  const item = (tags) => `<item><who>Ann</who>${'<tag>red</tag>'.repeat(tags)}</item>`
  const { views, until } = await opened(`<shop>${item(4).repeat(100)}${item(1).repeat(3000)}</shop>`, { tidy: true })
  const whole = await until('ready')
  vi.stubGlobal('window', { rowan: { invoke: () => new Promise(() => {}) } })
  sendEachEdit()
  const inputs = [{ path: 'a', name: 'a' }]
  openFile({ label: 'a', inputs, many: null, notices: [] }, { ...defaultMapping(), tidy: true })
  receiveView(views[0])
  receiveView(whole)
  expect(useMapping.getState().present.hold).not.toBeNull()

  editColumns(include(['who'], false))
  const shown = useSession.getState().columns.filter(({ included }) => included)
  expect(shown.map(({ name }) => name)).toEqual(['tag_1', 'tag_2', 'tag_3', 'tag_4'])
})
