import { Engine } from "../engine/engine";
import { ownAddress } from "../engine/payload";
import { Playground } from "./playground";

const engine = new Engine(ownAddress());
engine.about().then(
  (about) => new Playground(document.body, engine, about).start(),
  (error: unknown) => {
    const words =
      "semrun could not start. It needs all the files of its folder, and a browser of 2023 or later.";
    document.querySelector(".starting")?.replaceChildren(`${words}\n${String(error)}`);
  },
);
