// Scripts and tests run from the repository's top.
import { resolve } from "node:path";

export const web = resolve("semrun/web");
/** Has semrun.wasm, and the licences of what is in it. */
export const moduleFolder = resolve(process.env.SEMRUN_MODULE ?? "build/wasm");
export const site = resolve(process.env.SEMRUN_SITE ?? "build/web");
