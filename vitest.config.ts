import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { assemblyScript } from './tooling/assemblyscript.ts';

export default defineConfig({
  plugins: [assemblyScript()],
  test: {
    // A generous limit: it is there to catch a hang, not to measure speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: Math.min(availableParallelism(), 4),
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['src/**/*.test.{ts,tsx}'],
          setupFiles: ['src/engine/testing/seed.ts'],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'interop', include: ['interop/**/*.test.ts'] } },
    ],
  },
});
