import { expect, test } from 'vitest'
import { menuTemplate } from '../../electron/main/menu/menu-template'

const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.submenu ?? [])])
const menuOf = (platform, state = {}) =>
  menuTemplate({ platform, fromSource: false, fileIsOpen: true, recent: [], theme: 'system', ...state }, {})
const item = (menu, name) => flatten(menu).find(({ id, role }) => id === name || role === name)

test('each system has its own menus and shortcuts', () => {
  const [mac, windows, linux] = ['darwin', 'win32', 'linux'].map((platform) => menuOf(platform))
  expect(mac.map(({ label, role }) => label ?? role)).toEqual([
    'appMenu',
    '&File',
    '&Edit',
    '&View',
    'windowMenu',
    '&Help',
  ])
  expect(windows.map(({ label }) => label)).toEqual(['&File', '&Edit', '&View', '&Help'])
  expect([mac, windows, linux].map((menu) => item(menu, 'quit')?.label)).toEqual([undefined, 'E&xit', '&Quit'])
  expect([mac, windows].map((menu) => item(menu, 'redo').accelerator)).toEqual(['CmdOrCtrl+Shift+Z', 'Ctrl+Y'])
})

test.each(['darwin', 'win32', 'linux'])('on %s no shortcut does two things', (platform) => {
  const shortcuts = flatten(menuOf(platform)).flatMap(
    ({ accelerator }) => accelerator?.replace(/^(CmdOrCtrl|Cmd)/, 'Ctrl') ?? [],
  )
  expect(shortcuts).toEqual([...new Set(shortcuts)])
})

test('on macOS, with no file open, the shortcut for closing goes to the window', () => {
  const menu = menuOf('darwin', { fileIsOpen: false })
  expect([item(menu, 'close'), item(menu, 'close-file')]).toEqual([{ role: 'close' }, undefined])
})

test('an ampersand in a recent file is shown as it is', () => {
  expect(item(menuOf('win32', { recent: ['C:\\R&D.xml'] }), 'recent').submenu[0].label).toBe('C:\\R&&D.xml')
})

test('the packaged app has no developer tools', () => {
  expect(item(menuOf('linux'), 'toggleDevTools')).toBeUndefined()
  expect(item(menuOf('linux', { fromSource: true }), 'toggleDevTools')).toEqual({ role: 'toggleDevTools' })
})
