import assert from "node:assert/strict";
import { suite, type Visit } from "./visit";

/** By the Tab key alone. */
async function reach(visit: Visit, name: string): Promise<void> {
  for (let presses = 0; presses < 80; ++presses) {
    await visit.page.keyboard.press("Tab");
    const focused = await visit.page.evaluate(
      () => document.activeElement?.ariaLabel ?? document.activeElement?.firstChild?.textContent,
    );
    if (focused === name) return;
  }
  assert.fail(`Tab does not reach ${name}`);
}

const style = (visit: Visit) =>
  visit.page.evaluate(() => {
    const { backgroundColor, fontSize } = getComputedStyle(document.body);
    return { light: Number(/\d+/.exec(backgroundColor)?.[0]) > 128, size: parseFloat(fontSize) };
  });

const overflows = (visit: Visit) =>
  visit.page.evaluate(() =>
    [...document.querySelectorAll("html, header, .card")]
      .filter((part) => part.scrollWidth > part.clientWidth)
      .map((part) => part.tagName + part.className),
  );

suite("keyboards, phones and projectors", (scenario) => {
  scenario(
    "it works by the keyboard alone",
    async (visit) => {
      const { keyboard } = visit.page;
      const activate = async (name: string) => {
        await reach(visit, name);
        await keyboard.press("Enter");
        await visit.rest();
      };
      await visit.open();
      await activate("Examples");
      await activate("Partial proofs");
      await reach(visit, "Program");
      await keyboard.type("odd(s(N)) :- even(N).\n");
      await reach(visit, "Query");
      await keyboard.type("odd(s(z))\n");
      await visit.rest();
      assert.deepEqual(await visit.texts(".answer"), ["true proved"]);
      await activate("tree");
      await activate("Steps");
      await keyboard.press("ArrowRight");
      assert.deepEqual(await visit.texts(".node"), ["odd(s(z))", "even(z)"]);
      await activate("odd(s(z))");
      assert.deepEqual(await visit.texts(".node"), ["odd(s(z))"]);
      await reach(visit, "Query");
      await keyboard.type("repeat, fail\n");
      await keyboard.press("Escape");
      await visit.page.locator(".answers .stopped").waitFor();
    },
    { from: "disk" },
  );

  scenario(
    "nothing is wider than a phone",
    async (visit) => {
      await visit.open();
      assert.deepEqual(await overflows(visit), []);
      await visit.button("Steps").tap();
      await visit.button("Forward (→)").tap();
      assert.match(await visit.text(".used"), /rule: ps/);
      for (const control of ["More settings", "modes", "Your rules", "Your proof"]) {
        await visit.click(control);
        assert.deepEqual(await overflows(visit), [], control);
      }
    },
    { from: "host", viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
  );

  scenario(
    "it follows the system into the dark, and keeps what is chosen",
    async (visit) => {
      await visit.open();
      const usual = await style(visit);
      assert.equal(usual.light, false);
      await visit.click("Light or dark");
      await visit.click("Large type, for a projector");
      await visit.page.reload();
      await visit.rest();
      const chosen = await style(visit);
      assert.ok(chosen.light && chosen.size > usual.size);
      assert.deepEqual(await overflows(visit), []);
    },
    { colorScheme: "dark", viewport: { width: 1024, height: 768 } },
  );
});
