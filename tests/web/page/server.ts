import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

const types = new Map([
  [".html", "text/html"],
  [".js", "text/javascript"],
  [".css", "text/css"],
]);

/** A plain static host on the loopback, with the files of `folder` under a path of some depth. */
export async function serve(folder: string): Promise<{ address: string; close: () => void }> {
  const base = "/~lecturer/logic/semrun/";
  const server = createServer(({ url }, response) => {
    const name = readdirSync(folder).find(
      (file) => base + file === (url === base ? `${base}index.html` : url),
    );
    if (name === undefined) response.writeHead(404).end();
    else
      response
        .writeHead(200, { "content-type": types.get(extname(name)) ?? "text/plain" })
        .end(readFileSync(join(folder, name)));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => server.close(),
  };
}
