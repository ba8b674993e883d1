import { blank, type Work } from "./work";

/** Also what would end a link in Markdown or in a mail. */
function encode(text: string): string {
  const whole = new TextDecoder().decode(new TextEncoder().encode(text)); // half a surrogate pair cannot be encoded
  return encodeURIComponent(whole).replace(
    /[!'()*]|\.$/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export function fragmentOf(work: Work): string {
  const always = ["program", "query", "machine", "show"];
  const keys = (Object.keys(blank) as (keyof Work)[]).filter(
    (key) => always.includes(key) || work[key] !== blank[key],
  );
  return `#${keys.map((key) => `${key}=${encode(String(work[key]))}`).join("&")}`;
}

/** Empty if the fragment is no link to work. A `+` is a plus, as in Prolog, and not a form's space. */
export function fieldsOf(fragment: string): Map<string, string> {
  const fields = new URLSearchParams(fragment.replace(/^#/, "").replaceAll("+", "%2B"));
  return new Map([...fields].filter(([key]) => Object.hasOwn(blank, key)));
}
