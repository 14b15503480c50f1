import assert from "node:assert/strict";
import { it } from "node:test";
import { lanesHtml } from "../../src/lanesHtml";
import type { Finding, Lane } from "../../src/protocol";

function finding(text: string): Finding {
  const start = { line: 0, character: 0 };
  const location = { uri: "file:///A.java", range: { start, end: start } };
  const lane: Lane = {
    thread: text,
    locks: [text],
    steps: [
      { kind: "call", method: text, where: text, code: "" },
      { kind: "write", method: text, where: text, code: text, location },
    ],
  };
  const texts = { message: text, overlap: text, harm: text, advice: text };
  return {
    id: text,
    rule: text,
    confidence: text,
    field: text,
    ...texts,
    location,
    lanes: [lane, lane],
  };
}

void it("keeps markup in names and source lines as text", () => {
  const html = lanesHtml(finding('`<b>` <img src="x">'), "n");
  assert.doesNotMatch(html, /<img|<b>/);
  assert.match(html, /<h1><code>&#60;b&#62;<\/code> &#60;img/);
});

void it("makes only steps with source clickable", () => {
  const buttons = lanesHtml(finding("x"), "n").match(/<button [^>]*>/g);
  assert.deepEqual(buttons, [
    "<button disabled>",
    '<button data-target="0/1">',
    "<button disabled>",
    '<button data-target="1/1">',
  ]);
});
