import assert from "node:assert/strict";
import { it } from "node:test";
import { summarize } from "../../src/summary";

void it("shows a tick only if everything was analyzed", () => {
  const clean = { state: "ready" as const, findings: 0, classes: 3, gaps: [] };
  assert.equal(summarize(clean).icon, "check");
  assert.equal(
    summarize({ ...clean, gaps: ["A.java:3: ';' expected"] }).label,
    "0 races (partial)",
  );
  assert.equal(summarize({ ...clean, classes: 0 }).label, "nothing checked");
  assert.equal(summarize({ ...clean, state: "failed" }).label, "failed");
});
