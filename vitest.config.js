import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^momdp$/, replacement: `${packages}/momdp/src/index.ts` },
      { find: /^@momdp\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@momdp\/(\w+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
    ],
  },
  test: {
    include: ["test/**/*.test.js", "{packages,apps}/*/test/**/*.test.js"],
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
