import { availableParallelism } from 'node:os'
import { defaultExclude, defineConfig } from 'vitest/config'

const SLOW = '**/*.slow.test.ts'

export default defineConfig(({ mode }) => ({
  test: {
    // `pnpm test:package` runs test/package, which installs from the registry.
    exclude: [...defaultExclude, '**/dist/**', 'test/package/**', ...(mode === 'slow' ? [] : [SLOW])],
    // `pnpm test:slow` runs the soak, the demo under load, the tests that start other tools, and
    // longer differential tests.
    ...(mode === 'slow' && {
      include: [SLOW, '**/sql/*differential.test.ts'],
      env: { DIFFERENTIAL_RUNS: '80' },
    }),
    // Most tests wait for a database or a child process for much of their time.
    maxWorkers: mode === 'slow' ? 2 : availableParallelism() + 1,
    globalSetup: 'test/support/say-what-is-skipped.ts',
    execArgv: ['--expose-gc'],
    // Built packages load natively, as they do for users.
    server: { deps: { external: [/\/dist\//] } },
    // These only stop a test that hangs. None may depend on being fast.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000, interval: 5 } },
  },
}))
