import css from "../media/lanes.css";
import type { Finding, Lane, Step } from "./protocol";

/** What the page posts when one of its buttons is pressed. */
export interface LanesMessage {
  /** `rule`, or the index of a lane and of its step, such as `1/0`. */
  target: string;
}

const SCRIPT = `
const vscode = acquireVsCodeApi();
for (const button of document.querySelectorAll("button[data-target]")) {
  button.addEventListener("click", () => vscode.postMessage({ target: button.dataset.target }));
}`;

const ACTIONS: Record<Step["kind"], string> = {
  start: "Started in",
  call: "Runs",
  read: "Reads in",
  write: "Writes in",
};

/** The page that draws a finding as two thread lanes. */
export function lanesHtml(finding: Finding | undefined, nonce: string): string {
  const policy = `default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`;
  const empty = `<p class="quiet">When there is a finding, its two threads are drawn here.</p>`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Thread lanes</title>
<style nonce="${nonce}">${css}</style>
</head>
<body>${finding ? findingHtml(finding) : empty}<script nonce="${nonce}">${SCRIPT}</script></body>
</html>`;
}

function findingHtml(finding: Finding): string {
  const rule = finding.rulePage
    ? `<button class="link" data-target="rule">${escape(finding.rule)}</button>`
    : escape(finding.rule);
  return `<h1>${prose(finding.message)}</h1>
<p class="quiet">${rule} · confidence: ${escape(finding.confidence)}</p>
<div class="lanes">${finding.lanes.map(laneHtml).join(`<div class="clash">race</div>`)}</div>
<dl>
<dt>Why they meet</dt><dd>${prose(finding.overlap)}</dd>
<dt>What goes wrong</dt><dd>${prose(finding.harm)}</dd>
<dt>Fix</dt><dd>${prose(finding.advice)}</dd>
</dl>`;
}

function laneHtml(lane: Lane, laneIndex: number): string {
  const locks = lane.locks.map((lock) => `<code>${escape(lock)}</code>`).join(", ") || "no lock";
  const steps = lane.steps.map((step, index) =>
    stepHtml(
      step,
      `${laneIndex}/${index}`,
      index === lane.steps.length - 1 ? `Holds ${locks}` : "",
    ),
  );
  const title = `Thread ${laneIndex + 1}: ${prose(lane.thread)}`;
  return `<section class="lane"><h2>${title}</h2><ol>${steps.join("")}</ol></section>`;
}

function stepHtml(step: Step, target: string, footerHtml: string): string {
  return `<li class="step"><button ${step.location ? `data-target="${target}"` : "disabled"}>
<span class="where">${escape(step.where)}</span>
<span class="action">${ACTIONS[step.kind]} ${escape(step.method)}</span>
<code class="source">${escape(step.code)}</code>${footerHtml}
</button></li>`;
}

function prose(text: string): string {
  return escape(text).replace(/`([^`]+)`/g, "<code>$1</code>");
}

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (special) => `&#${special.charCodeAt(0)};`);
}
