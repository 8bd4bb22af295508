import { test as base, expect } from '@playwright/test'
import { CommonApp } from './common-app'
import { createDesk } from './desk'

export { expect }

/**
 * `desk` has the files and `launch`; `rowan` is the app, on its start screen. To start it takes most of a short test's
 * time, so tests use one app in turn. Those that end it, or change more than `CommonApp` puts back, set `ownApp`.
 */
export const test = base.extend({
  ownApp: [false, { option: true }],
  commonApp: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const common = new CommonApp()
      await use(common)
      await common.quit()
    },
    { scope: 'worker' },
  ],
  desk: async ({ commonApp }, use) => {
    const desk = createDesk()
    // Two windows would compete for the display's focus.
    await use({ ...desk, launch: (...files) => commonApp.quit().then(() => desk.launch(...files)) })
    await desk.clear()
  },
  rowan: async ({ desk, commonApp, ownApp }, use) => {
    if (ownApp) return use(await desk.launch())
    await use(await commonApp.take())
    await commonApp.putBack()
  },
})
