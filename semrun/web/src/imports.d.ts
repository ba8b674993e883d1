// What scripts/site.ts lets a file import as text.

/** The bundled script of a worker. */
declare module "worker:*" {
  const source: string;
  export default source;
}

/** A bundled style sheet. */
declare module "style:*" {
  const source: string;
  export default source;
}

/** A file of corpus/. */
declare module "corpus:*" {
  const source: string;
  export default source;
}
