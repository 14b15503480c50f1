import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, describe, it } from "node:test";
import { findJava } from "../../src/jdk";

void describe("findJava", { skip: process.platform === "win32" && "needs a Unix shell" }, () => {
  const root = mkdtempSync(path.join(tmpdir(), "racelint-jdks-"));
  after(() => {
    rmSync(root, { recursive: true });
  });

  function home(name: string, script: string): string {
    mkdirSync(bin(path.join(root, name)), { recursive: true });
    writeFileSync(java(path.join(root, name)), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return path.join(root, name);
  }
  const bin = (jdk: string) => path.join(jdk, "bin");
  const java = (jdk: string) => path.join(jdk, "bin", "java");
  const jdk17 = home("jdk 17", "echo java.base@17.0.2; echo jdk.compiler@17.0.2");
  const jdk25 = home("jdk25", "echo java.base@25; echo jdk.compiler@25");
  const jdk11 = home("jdk11", "echo java.base@11.0.9; echo jdk.compiler@11.0.9");
  const jdk8 = home("jdk8", "exit 1");
  const jre = home("jre", "echo java.base@21");

  void it("tries the setting, then JAVA_HOME, then PATH", async () => {
    assert.equal(await findJava(jdk17, { JAVA_HOME: jdk25 }), java(jdk17));
    assert.equal(await findJava("", { JAVA_HOME: jdk25, PATH: bin(jdk17) }), java(jdk25));
    assert.equal(await findJava("", { PATH: `${root}:${bin(jdk17)}` }), java(jdk17));
  });

  void it("passes over old versions and runtimes without a compiler", async () => {
    const PATH = [jdk11, jre, jdk25].map(bin).join(":");
    assert.equal(await findJava("", { JAVA_HOME: jdk8, PATH }), java(jdk25));
  });

  void it("reports a wrong setting instead of using another JDK", async () => {
    await assert.rejects(findJava(jdk11, { JAVA_HOME: jdk17 }), /racelint.javaHome\) is Java 11/);
  });

  void it("ignores relative entries of PATH", async () => {
    await assert.rejects(findJava("", { PATH: path.relative(".", bin(jdk17)) }), /has no java/);
  });

  void it("says what it found and how to get a JDK", async () => {
    await assert.rejects(findJava("", { JAVA_HOME: jre }), /without a compiler\. Install one/);
  });
});
