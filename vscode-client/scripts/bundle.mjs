// Bundles the extension and its tests into target/.
import { copyFile, rm } from "node:fs/promises";
import { build } from "esbuild";

const shared = { bundle: true, platform: "node", target: "node20", loader: { ".css": "text" } };

await build({
  ...shared,
  entryPoints: ["src/extension.ts"],
  outdir: "target/extension",
  external: ["vscode"],
  minify: true,
});
await copyFile("../LICENSE", "target/extension/LICENSE");

await rm("target/test", { recursive: true, force: true });
await build({
  ...shared,
  entryPoints: ["test/**/*.test.ts"],
  outbase: "test",
  outdir: "target/test",
  packages: "external",
});
