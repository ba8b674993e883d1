import { blank, type Work } from "./work";

/** Also what would end a link in Markdown or in a mail. */
function encode(text: string): string {
  const whole = new TextDecoder().decode(new TextEncoder().encode(text)); // half a surrogate pair cannot be encoded
  return encodeURIComponent(whole).replace(
    /[!'()*]|\.$/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

const isField = ([key]: [string, unknown]) => Object.hasOwn(blank, key);

export function fragmentOfFields(fields: [string, string | number][]): string {
  const pairs = fields.filter(isField).map(([key, value]) => `${key}=${encode(String(value))}`);
  return `#${pairs.join("&")}`;
}

export function fragmentOf(work: Work): string {
  const always = ["program", "query", "machine", "show"];
  const isNeeded = ([key, value]: [string, unknown]) =>
    always.includes(key) || value !== blank[key as keyof Work];
  return fragmentOfFields(Object.entries(work).filter(isNeeded));
}

/** Empty if the fragment is no link to work. A `+` is a plus, as in Prolog, and not a form's space. */
export function fieldsOf(fragment: string): Map<string, string> {
  const fields = new URLSearchParams(fragment.replace(/^#/, "").replaceAll("+", "%2B"));
  return new Map([...fields].filter(isField));
}
