// The script that a lecturer's page loads. It fetches the module only when an example is run.
import { Engine } from "../engine/engine";
import { ownAddress } from "../engine/payload";
import { Example } from "./example";

const engine = new Engine(ownAddress());

class ExampleElement extends HTMLElement {
  connectedCallback(): void {
    // Whoever is making the element may not have given it its text yet.
    queueMicrotask(() => this.shadowRoot ?? new Example(this, engine));
  }
}

function define(): void {
  if (!customElements.get("semrun-example")) customElements.define("semrun-example", ExampleElement);
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", define);
else define();
