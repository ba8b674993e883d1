import assert from "node:assert/strict";
import { corpus, suite } from "./visit";

const peano = corpus("peano.pl");

suite("the views", (scenario) => {
  scenario(
    "each view of each machine is drawn whole, and steps both ways",
    async (visit) => {
      await visit.open({ program: "p :- q, r.\np.\nq.\nr :- q.", query: "p" });
      const seen = new Set<string>();
      for (const machine of await visit.field("Machine").locator("option").allInnerTexts()) {
        await visit.choose("Machine", machine);
        const views = await visit.field("Draw").getByRole("button").allInnerTexts();
        // The depth-first machines have most of their views in common.
        for (const view of views.filter(
          (name) => !seen.has(name) || ["fixpoint", "linear"].includes(machine),
        )) {
          seen.add(view);
          await visit.click(view);
          assert.match(await visit.pictured(), /\p{L}/u, `${view} of ${machine}`);
          await visit.click("Steps");
          const last = Number(await visit.field("Step").getAttribute("max"));
          await visit.page.keyboard.press("End");
          assert.equal(await visit.text(".position"), `${last} / ${last}`);
          assert.notEqual(
            (await visit.texts(".stepper :is(.figure, .node, td)")).length,
            0,
            `${view} of ${machine}`,
          );
          await visit.page.keyboard.press("ArrowLeft");
          assert.equal(await visit.text(".position"), `${Math.max(1, last - 1)} / ${last}`);
          await visit.click("Whole");
        }
      }
      for (const view of ["proof", "partial", "ld-tree", "ports", "refutation", "theorem-5.1", "rules"])
        assert.ok(seen.has(view), view);
    },
    { from: "host" },
  );

  scenario("the program, the state and the tree keep in step", async (visit) => {
    await visit.open({ program: peano, query: "even(s(s(z)))", show: "tree", step: "1" });
    const now = () =>
      Promise.all([".node", "dd:first-of-type", ".cm-used"].map((selector) => visit.texts(selector)));
    const first = [["even(s(s(z)))"], ["even(s(s(z)))"], []];
    assert.deepEqual(await now(), first);
    await visit.click("Forward (→)");
    assert.deepEqual(await now(), [
      ["even(s(s(z)))", "even(z)"],
      ["even(z)"],
      ["even(s(s(N))) :- even(N). % rule: evs"],
    ]);
    await visit.click("Back (←)");
    assert.deepEqual(await now(), first);
    await visit.click("State");
    assert.deepEqual(await visit.texts("dd"), []);
    await visit.field("Step").fill("2");
    await visit.click("Fill the window");
    assert.deepEqual(await visit.texts(".used"), ["even(s(s(N))) :- even(N). % rule: evs"]);
  });

  scenario("a picture is zoomed, dragged and fitted", async (visit) => {
    await visit.open();
    const { page } = visit;
    const box = async (selector = ".figure") =>
      (await page.locator(selector).boundingBox()) ?? assert.fail("it is not shown");
    const start = await box();
    for (let times = 0; times < 5; ++times) await visit.click("Zoom in (+)");
    const zoomed = await box();
    assert.ok(zoomed.width > 3 * start.width);
    const frame = await box(".frame");
    await page.mouse.move(frame.x + 300, frame.y + 300);
    await page.mouse.down();
    await page.mouse.move(frame.x + 250, frame.y + 220, { steps: 4 });
    await page.mouse.up();
    const dragged = await box();
    assert.deepEqual([Math.round(dragged.x - zoomed.x), Math.round(dragged.y - zoomed.y)], [-50, -80]);
    await page.keyboard.press("-");
    assert.ok((await box()).width < zoomed.width);
    await visit.click("Fit (0)");
    const fitted = await box();
    assert.ok(fitted.width <= frame.width && fitted.height <= frame.height);
  });

  scenario("two machines stand side by side on one query", async (visit) => {
    await visit.open({ program: peano, query: "even(s(s(z)))", machine: "backchain", show: "derivation" });
    await visit.choose("beside", "goalstack");
    assert.deepEqual(await visit.texts(".answers h2, .answer"), [
      "backchain",
      "true proved",
      "goalstack",
      "true proved",
    ]);
    assert.doesNotMatch(await visit.pictured(0), /ε/);
    assert.match(await visit.pictured(1), /ε/);
  });

  scenario("a view is downloaded as SVG, PNG and TeX", async (visit) => {
    await visit.open({ program: peano, query: "even(s(s(z)))", show: "proof" });
    const svg = await visit.download("Download SVG");
    assert.equal(svg.name, "proof.svg");
    assert.match(String(svg.bytes), /<svg[^]*>evs</);
    const png = await visit.download("Download PNG");
    assert.equal(png.bytes.toString("latin1", 1, 4), "PNG");
    assert.ok(png.bytes.readUInt32BE(16) > 400 && png.bytes.length > 4000, "it is wide, and not blank");
    assert.match(String((await visit.download("Download TeX")).bytes), /\\begin\{prooftree\}[^]*evs/);
  });

  scenario(
    "with nothing to draw, it says so",
    async (visit) => {
      await visit.open({ program: peano, query: "even(s(z))", show: "proof" });
      assert.match(await visit.text(".nothing"), /no answer/i);
    },
    { from: "disk" },
  );
});
