import type { ServerState } from "./server";

/** How a state of the server is put to the user. */
export interface Summary {
  icon: string;
  /** A word or two for the status bar. */
  label: string;
  sentence: string;
  details: string[];
}

const MOST_DETAILS = 8;

/** Never calls a workspace clean if part of it was not analyzed. */
export function summarize(server: ServerState): Summary {
  if (server.state === "starting") {
    return { icon: "sync~spin", label: "starting", sentence: "Starting…", details: [] };
  }
  if (server.state === "stopped") {
    return { icon: "circle-slash", label: "stopped", sentence: server.reason, details: [] };
  }
  const more = server.gaps.length - MOST_DETAILS;
  const details = server.gaps.slice(0, MOST_DETAILS).concat(more > 0 ? [`and ${more} more`] : []);
  if (server.state === "checking") {
    return { icon: "sync~spin", label: "checking", sentence: "Checking…", details };
  }
  if (server.state === "failed") {
    return { icon: "error", label: "failed", sentence: "The last check failed.", details };
  }
  if (server.classes === 0) {
    return { icon: "dash", label: "nothing checked", sentence: "No Java was analyzed.", details };
  }
  const races = server.findings === 1 ? "1 race" : `${server.findings} races`;
  const classes = server.classes === 1 ? "1 class" : `${server.classes} classes`;
  const complete = details.length === 0;
  return {
    icon: server.findings > 0 ? "zap" : complete ? "check" : "info",
    label: complete ? races : `${races} (partial)`,
    sentence: `${races} in ${classes}.${complete ? "" : " Some code was not fully analyzed."}`,
    details,
  };
}
