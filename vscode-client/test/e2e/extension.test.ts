// One visit to a project in a real VS Code. Screenshots land in target/screenshots.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import type { Locator } from "playwright-core";
import { CodeServer } from "./codeServer";

void test("the packaged extension", async (t) => {
  const vscode = new CodeServer();
  t.after(() => vscode.close());
  const page = await vscode.open("target/racelint.vsix", "test/e2e/shop");
  const status = page.locator(".statusbar-item", { hasText: "racelint:" }).first();
  const squiggle = page.locator(".editor-instance .squiggly-error");
  const lanes = page.frameLocator("iframe.webview").frameLocator("#active-frame");
  const activeTab = page.locator(".tab.active");

  let failed = false;
  async function step(name: string, screenshot: string, body: () => Promise<void>): Promise<void> {
    await t.test(name, { skip: failed && "an earlier step failed" }, async () => {
      try {
        await body();
      } catch (error) {
        failed = true;
        throw error;
      } finally {
        await page.screenshot({ path: `target/screenshots/${screenshot}.png` });
      }
    });
  }

  async function runCommand(title: string): Promise<void> {
    await page.keyboard.press("F1");
    await page.locator(".quick-input-box input").fill(`>${title}`);
    await page.locator(".quick-input-list .monaco-list-row", { hasText: title }).first().click();
  }

  async function middleOf(element: Locator): Promise<[number, number]> {
    const box = await element.boundingBox();
    assert.ok(box);
    return [box.x + box.width / 2, box.y + box.height / 2];
  }

  async function makeRoomForTheLanes(): Promise<void> {
    await runCommand("Toggle Primary Side Bar Visibility");
    const panel = await page.locator(".part.panel").boundingBox();
    assert.ok(panel);
    await page.mouse.move(panel.x + 700, panel.y);
    await page.mouse.down();
    await page.mouse.move(panel.x + 700, panel.y - 110, { steps: 3 });
    await page.mouse.up();
  }

  await step("finds the race before any file is open", "status", async () => {
    await status.getByText("racelint: 1 race").click();
    await page.locator(".monaco-list-row", { hasText: "Inventory.stock" }).click();
    await squiggle.waitFor();
    await makeRoomForTheLanes();
  });

  await step("draws two lanes whose steps can be clicked", "lanes", async () => {
    await lanes.locator(".step", { hasText: "supplier.start();" }).click();
    await activeTab.getByText("Shop.java").waitFor();
    await page.locator(".statusbar").getByText("Ln 8,").waitFor();
    assert.equal(await lanes.locator(".lane").count(), 2);
    await lanes.locator(".step", { hasText: "Holds no lock" }).click();
    await activeTab.getByText("Inventory.java").waitFor();
    await squiggle.waitFor();
  });

  await step("tells on hover which threads use the field", "hover", async () => {
    await runCommand("Show or Focus Hover");
    await page.locator(".monaco-hover").getByText("is used by").waitFor();
  });

  await step("links the rule's page", "rule-page", async () => {
    await page.locator(".monaco-hover a.code-link", { hasText: "data-race" }).click();
    await activeTab.getByText("data-race.md").waitFor();
    await lanes.locator(".step", { hasText: "Holds no lock" }).click();
    await activeTab.getByText("Inventory.java").waitFor();
  });

  const fix = page.locator(".action-widget").getByText("Synchronize on 'this'");
  await step("offers a fix", "fixes", async () => {
    await squiggle.waitFor();
    await page.locator(".tab", { hasText: "data-race.md" }).click({ button: "middle" });
    await runCommand("Quick Fix");
    await fix.waitFor();
    assert.doesNotMatch(await page.locator(".action-widget").innerText(), /volatile/);
  });

  await step("clears the squiggle once the fix is applied, without a save", "fixed", async () => {
    // The menu ignores clicks until the pointer has moved over it.
    await page.mouse.move(...(await middleOf(fix)), { steps: 3 });
    await fix.click();
    await page.locator(".view-line", { hasText: /synchronized\s\(this\)/ }).waitFor();
    await squiggle.waitFor({ state: "detached" });
    await status.getByText("racelint: 0 races").waitFor();
    const saved = readFileSync(path.join(vscode.folder, "src/shop/Inventory.java"), "utf8");
    assert.doesNotMatch(saved, /synchronized \(this\)/);
  });

  await step("notices a file that appears on disk", "on-disk", async () => {
    writeFileSync(
      path.join(vscode.folder, "src/shop/Till.java"),
      `package shop;
      class Till {
        static int sales;
        public static void main(String[] args) { new Thread(() -> sales++).start(); sales++; }
      }`,
    );
    await status.getByText("racelint: 1 race").waitFor();
  });

  const settings = path.join(vscode.folder, ".vscode/settings.json");
  await step("says how to get a JDK if the setting names none", "no-jdk", async () => {
    mkdirSync(path.dirname(settings));
    writeFileSync(settings, JSON.stringify({ "racelint.javaHome": vscode.folder }));
    await page.locator(".notifications-toasts").getByText("racelint needs a JDK").waitFor();
    await status.getByText("racelint: stopped").waitFor();
  });

  await step("recovers, restarts and checks the workspace", "restarted", async () => {
    writeFileSync(settings, "{}");
    await status.getByText("racelint: 1 race").waitFor();
    await runCommand("racelint: Restart Server");
    await runCommand("racelint: Check Workspace");
    await page.locator(".monaco-list-row", { hasText: "Till.sales" }).waitFor();
    await runCommand("racelint: Show Output");
    await page
      .locator(".panel .view-line", { hasText: /Starting\sthe\sserver/ })
      .nth(2)
      .waitFor();
  });
});
