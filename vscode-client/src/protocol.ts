// racelint's additions to the protocol. They mirror the server's records Status and FindingLanes.
import type { Location } from "vscode-languageclient";

export interface Status {
  state: "checking" | "ready" | "failed";
  findings: number;
  classes: number;
  /** What was not analyzed and why, a line each. */
  gaps: string[];
}

export interface Step {
  kind: "start" | "call" | "read" | "write";
  method: string;
  where: string;
  code: string;
  location?: Location;
}

export interface Lane {
  thread: string;
  locks: string[];
  steps: Step[];
}

/** In the texts, code stands between backticks. */
export interface Finding {
  id: string;
  rule: string;
  confidence: string;
  field: string;
  message: string;
  overlap: string;
  harm: string;
  advice: string;
  rulePage?: string;
  location: Location;
  lanes: Lane[];
}
