import assert from "node:assert/strict";
import { corpus, suite } from "./visit";

suite("rules and typed proofs", (scenario) => {
  scenario("a system of rules is run, edited, tested, and its counterexample drawn", async (visit) => {
    await visit.open();
    await visit.click("Your rules");
    assert.equal((await visit.texts(".answer"))[0], "true proved");
    await visit.write("Rules", corpus("rules/asf-incorrect-or.rules"));
    await visit.click("rules");
    assert.match(await visit.pictured(), /incorrect/);
    await visit.click("test");
    assert.match(await visit.text(".report"), /sound/);
    await visit.click("Run the counterexample");
    assert.match(await visit.text(".answers"), /rejected/);
    assert.match(await visit.pictured(), /incorrect/);
    await visit.write("Rules", "a b.");
    await visit.page.locator(".rules-source .cm-lintRange-error").waitFor();
  });

  scenario("the first wrong line of a typed proof is marked, until it is put right", async (visit) => {
    await visit.open({ program: corpus("peano.pl"), query: "even(s(s(s(s(z)))))" });
    await visit.click("Your proof");
    const proof = (rule: string) =>
      `even(s(s(s(s(z)))))  by evs\n  even(s(s(z)))  by ${rule}\n    even(z)  by evz\n`;
    await visit.write("Your derivation", proof("evz"));
    await visit.rest();
    assert.deepEqual(await visit.texts(".cm-wrong"), ["even(s(s(z))) by evz"]);
    assert.match(await visit.text(".result"), /^Line 2: .*evz/);
    await visit.write("Your derivation", proof("evs"));
    await visit.rest();
    assert.deepEqual(await visit.texts(".cm-wrong"), []);
    assert.deepEqual(await visit.texts(".finding"), ["even(s(s(s(s(z))))) proved"]);
  });

  scenario("a trace and a tree start from a worksheet, and what was typed can be had back", async (visit) => {
    await visit.open({ tab: "check", program: corpus("cut.pl"), query: "max(2, 5, Z)", typed: "% mine" });
    for (const form of ["trace", "tree"]) {
      await visit.choose("What to type", form);
      await visit.click("With gaps");
      assert.match(await visit.text(".cm-wrong"), /____/);
      await visit.click("Solved");
      assert.match(await visit.text(".finding"), /max\(2,5,5\) proved/);
    }
    for (let times = 0; times < 4; ++times) await visit.field("Your derivation").press("Control+z");
    assert.equal(await visit.field("Your derivation").innerText(), "% mine");
    await visit.click("Examples");
    assert.equal(await visit.page.locator(".earlier").count(), 2);
  });
});
