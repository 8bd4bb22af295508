import { defineConfig } from '@playwright/test'

export default defineConfig({
  projects: [
    { name: 'window', testDir: 'test/window' },
    { name: 'packages', testDir: 'test/packages' },
    { name: 'platforms', testDir: 'test/platforms' },
  ],
  testMatch: '*.spec.ts',
  // The tests share one display, and with it the keyboard focus and the clipboard.
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
})
