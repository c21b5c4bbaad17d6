import { defineConfig } from "vitest/config";

const shared = { setupFiles: ["test/setup.ts"], testTimeout: 60_000 };

export default defineConfig({
  test: {
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          ...shared,
          name: "node",
          include: ["test/**/*.test.ts"],
          exclude: ["test/browser/**", "test/queue/**", "test/tools/**"],
        },
      },
      {
        test: {
          ...shared,
          name: "queue",
          include: ["test/queue/**/*.test.ts"],
          expect: { poll: { timeout: 20_000 } },
        },
      },
      { test: { ...shared, name: "tools", include: ["test/tools/**/*.test.ts"] } },
      {
        test: {
          ...shared,
          name: "browser",
          include: ["test/browser/**/*.test.ts"],
          hookTimeout: 60_000,
          expect: { poll: { timeout: 15_000 } },
          fileParallelism: false,
        },
      },
    ],
  },
});
