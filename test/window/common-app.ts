import { createDesk, untilStarted } from './desk'
import { stubSystem } from './system-stubs'

/** Runs in the page: forgets the open file, and all that a test can have stored. */
async function forget(preferences) {
  async function ask(...request) {
    const result = await window.rowan.invoke(...request)
    if (!result.ok) throw new Error(`${request[0]}: ${result.problem.message}`)
    return result.value
  }
  for (const channel of ['session:close', 'recent:clear', 'jobs:clear-history']) await ask(channel)
  for (const { name } of (await ask('presets:list')).presets) await ask('presets:delete', { name })
  for (const { id } of (await ask('jobs:state')).watches) await ask('jobs:remove-watch', { id })
  await ask('app:set-preferences', preferences)
}

/** One running app that tests use in turn. Each finds it as it was at its start, with a newly loaded page. */
export class CommonApp {
  running = null

  async take() {
    if (!this.running) {
      const desk = createDesk()
      const rowan = await desk.launch()
      const size = await rowan.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getContentSize())
      const { preferences } = (await rowan.page.evaluate(() => window.rowan.invoke('app:start'))).value
      this.running = { desk, rowan, size, preferences, isUsed: false }
    }
    const { rowan, size, isUsed } = this.running
    this.running.isUsed = true
    if (isUsed) {
      await Promise.all([stubSystem(rowan.app), rowan.resize(...size), rowan.page.emulateMedia({ colorScheme: null })])
      await rowan.page.reload()
      await untilStarted(rowan.page)
    }
    return rowan
  }

  async putBack() {
    const { desk, rowan, preferences } = this.running
    await rowan.page.evaluate(forget, preferences)
    desk.expectNoPageError()
  }

  async quit() {
    const { running } = this
    this.running = null
    await running?.desk.clear()
  }
}
