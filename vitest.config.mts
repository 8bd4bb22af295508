import { defineConfig } from 'vitest/config'

export default defineConfig({
  // By default one core is left idle, which is half of a small CI machine.
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 60_000, maxWorkers: '100%' },
})
