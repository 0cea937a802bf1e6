import { defaultExclude, defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // `pnpm test:package` runs test/package, which installs from the registry.
    exclude: [...defaultExclude, '**/dist/**', 'test/package/**'],
    execArgv: ['--expose-gc'],
    // Built packages load natively, as they do for users.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
