import { once } from 'node:events'
import { createServer } from 'node:http'
import { pathToFileURL } from 'node:url'
import { invoke } from './bridge'
import { expect, test } from './harness'

test('the page is sandboxed, and has the bridge and nothing of Node', async ({ rowan: { app, page } }) => {
  const preferences = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  )
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webviewTag: false,
  })
  expect(await page.evaluate(() => [typeof require, typeof process, Object.keys(window.rowan).sort()])).toEqual([
    'undefined',
    'undefined',
    ['drop', 'invoke', 'on'],
  ])
})

test('the page runs no inline script, gets no permission and reads no file', async ({ rowan: { page }, desk }) => {
  const file = pathToFileURL(desk.write('private.txt', 'private')).href
  const outcome = await page.evaluate(async (file) => {
    document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }))
    const read = await fetch(file).then(
      () => 'read',
      () => 'refused',
    )
    return { ran: 'ran' in window, read, notifications: await Notification.requestPermission() }
  }, file)
  expect(outcome).toEqual({ ran: false, read: 'refused', notifications: 'denied' })
})

test('nothing reaches a server, and the page stays where it is', async ({ desk }) => {
  // Playwright waits for ever for a navigation that was refused, so no other test can use this page.
  const { app, page } = await desk.launch()
  let connections = 0
  const server = createServer((_, response) => response.end('hello')).on('connection', () => connections++)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${server.address().port}/`
  try {
    // The main process is under no content policy, so this tries the request filter.
    expect(
      await app.evaluate(
        ({ net }, url) =>
          net.fetch(url).then(
            () => 'fetched',
            () => 'refused',
          ),
        url,
      ),
    ).toBe('refused')
    await app.evaluate(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0]
      globalThis.prevented = new Promise((done) => webContents.once('will-navigate', (e) => done(e.defaultPrevented)))
    })
    const outcome = await page.evaluate(async (url) => {
      const fetched = await fetch(url, { mode: 'no-cors' }).then(
        () => 'fetched',
        () => 'refused',
      )
      const opened = window.open(url)
      location.href = url
      return [fetched, opened]
    }, url)
    expect(outcome).toEqual(['refused', null])
    expect(await app.evaluate(() => globalThis.prevented)).toBe(true)
    const urls = await app.evaluate(({ webContents }) => webContents.getAllWebContents().map((page) => page.getURL()))
    expect(urls).toEqual(['rowan://app/index.html'])
    expect(connections).toBe(0)
  } finally {
    server.close()
  }
})

test('only the files of the page are served', async ({ rowan: { app } }) => {
  const paths = ['index.html', '../main.js', '..%2fmain.js', '%2e%2e/main.js']
  const statuses = await app.evaluate(
    ({ net }, paths) => Promise.all(paths.map(async (path) => (await net.fetch(`rowan://app/${path}`)).status)),
    paths,
  )
  expect(statuses).toEqual([200, 404, 404, 404])
})

test('a path that the user did not drop or pick is refused', async ({ rowan: { page }, desk }) => {
  const path = desk.write('private.xml', '<a><b>1</b></a>')
  const [inputs, mapping] = [[{ path, name: 'private.xml' }], {}]
  const requests = [
    ['session:open', { inputs, mapping: '{}', revision: 1 }],
    ['jobs:add', { inputs, mapping, label: 'x', presetName: null, kind: 'each' }],
    ['jobs:add-watch', { folder: desk.folder, outFolder: desk.folder, mapping, presetName: null, cron: null }],
    ['open:recent', { path }],
    ['app:show-in-folder', { path }],
  ]
  for (const request of requests) {
    expect((await invoke(page, ...request)).problem.message).toContain('Rowan uses only files that you drop or pick.')
  }

  await page.evaluate((path) => window.rowan.drop([{ path }, new File(['<a/>'], path)]), path)
  await expect(page.getByText('What you dropped is not a file on this computer.')).toBeVisible()
})

test('an unknown channel and a payload of the wrong shape are refused', async ({ rowan: { page } }) => {
  expect(await invoke(page, 'constructor')).toEqual({
    ok: false,
    problem: { kind: 'usage', message: 'There is no such request.' },
  })
  expect((await invoke(page, 'app:copy', { text: 7 })).problem.message).toMatch(/^The request is not valid at text: /)
  const answer = await invoke(page, 'session:set-mapping', { mapping: '{ "trim": 7 }', revision: 1 })
  expect(answer.problem.message).toMatch(/^The request is not valid at trim: /)
})

test('a request from any other page is refused', async ({ desk }) => {
  const { app } = await desk.launch()
  const preload = await app.evaluate(({ app }) => `${app.getAppPath()}/preload.js`)
  const answer = await app.evaluate(async ({ BrowserWindow }, preload) => {
    const other = new BrowserWindow({ show: false, webPreferences: { preload } })
    await other.loadURL('rowan://app/other.html')
    return other.webContents.executeJavaScript("window.rowan.invoke('presets:list')")
  }, preload)
  expect(answer.problem.message).toBe('The request did not come from Rowan’s window.')
})
