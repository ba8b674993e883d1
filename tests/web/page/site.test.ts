import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { site } from "../../../semrun/web/scripts/places";
import { suite } from "./visit";

suite("the site", (scenario) => {
  scenario(
    "it has the licences of what it holds",
    async (visit) => {
      await visit.open();
      const name = await visit.page.locator("link[rel=license]").getAttribute("href");
      const licences = readFileSync(join(site, name ?? ""), "utf8");
      for (const part of ["@codemirror/view", "Viz.js", "Eclipse Public License", "Boost"])
        assert.ok(licences.includes(part), part);
    },
    { from: "disk" },
  );

  scenario(
    "a file that is missing is named, and answers do not wait for Graphviz",
    async (visit) => {
      await visit.page.route("**/graphviz.js", (route) => route.abort());
      await visit.open();
      assert.equal((await visit.texts(".answer")).length, 3);
      assert.match(await visit.text(".exhibit .error"), /graphviz\.js could not be loaded/);
      await visit.page.route("**/module.js", (route) => route.abort());
      await visit.load();
      await visit.page.getByText(/could not start[^]*module\.js/).waitFor();
    },
    { from: "host" },
  );
});
