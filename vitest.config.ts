import { defaultExclude, defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // `pnpm test:package` runs test/package, which installs from the registry.
    exclude: [...defaultExclude, '**/dist/**', 'test/package/**'],
    execArgv: ['--expose-gc'],
    // Built packages load natively, as they do for users.
    server: { deps: { external: [/\/dist\//] } },
    // These only stop a test that hangs. None may depend on being fast.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000, interval: 5 } },
  },
})
