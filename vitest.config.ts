import { defaultExclude, defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // Both are projects of their own, so that their dependencies stay out of the workspace's install.
    exclude: [...defaultExclude, '**/dist/**', 'examples/recipes/**', 'test/package/**'],
    execArgv: ['--expose-gc'],
    // Built packages load natively, as they do for users.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 20_000,
    hookTimeout: 60_000,
  },
})
