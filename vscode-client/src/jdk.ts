import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";

const OLDEST = 17;
const JAVA = process.platform === "win32" ? "java.exe" : "java";

/** There is no usable JDK. The message says what was tried and how to get one. */
export class NoJdkError extends Error {}

/** Returns the `java` of the setting if there is one, else of JAVA_HOME, else the first on PATH. */
export async function findJava(setting: string, env: NodeJS.ProcessEnv): Promise<string> {
  const tried: string[] = [];
  for (const { origin, java } of candidates(setting, env)) {
    const problem = await problemWith(java);
    if (problem === undefined) {
      return java;
    }
    tried.push(`${java} (${origin}) ${problem}`);
  }
  const found = tried.length > 0 ? tried.join("; ") : "JAVA_HOME is not set and PATH has no java";
  throw new NoJdkError(
    `racelint needs a JDK, version ${OLDEST} or later: ${found}. ` +
      `Install one (${installCommand()}), or point the setting racelint.javaHome at one.`,
  );
}

function candidates(setting: string, env: NodeJS.ProcessEnv): { origin: string; java: string }[] {
  if (setting !== "") {
    return [{ origin: "racelint.javaHome", java: path.join(setting, "bin", JAVA) }];
  }
  const onPath = (env.PATH ?? "")
    .split(path.delimiter)
    // A relative entry could name a program inside the project.
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, JAVA))
    .filter((java) => existsSync(java))
    .map((java) => ({ origin: "PATH", java }));
  return env.JAVA_HOME
    ? [{ origin: "JAVA_HOME", java: path.join(env.JAVA_HOME, "bin", JAVA) }, ...onPath]
    : onPath;
}

async function problemWith(java: string): Promise<string | undefined> {
  if (!path.isAbsolute(java)) {
    return "is not an absolute path";
  }
  if (!existsSync(java)) {
    return "does not exist";
  }
  let modules: string;
  try {
    modules = (await promisify(execFile)(java, ["--list-modules"], { timeout: 60_000 })).stdout;
  } catch {
    return "does not run, or is Java 8 or older";
  }
  const version = /^java\.base@(\d+)/m.exec(modules)?.[1];
  if (version === undefined || Number(version) < OLDEST) {
    return `is Java ${version ?? "of unknown version"}`;
  }
  return /^jdk\.compiler@/m.test(modules) ? undefined : "is a runtime without a compiler";
}

function installCommand(): string {
  switch (process.platform) {
    case "win32":
      return "winget install EclipseAdoptium.Temurin.21.JDK";
    case "darwin":
      return "brew install --cask temurin";
    default:
      return "on Debian or Ubuntu: apt install default-jdk";
  }
}
