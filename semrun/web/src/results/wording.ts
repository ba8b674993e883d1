/** The module's messages are the command line's, and advise flags. A page has settings in their place. */
const rewordings: [RegExp, string][] = [
  [/--answers=N or --answers=all shows them/, "the settings can ask for them"],
  [/--steps=N or --steps=unlimited raises it/, "the settings can give it more seconds"],
  [/; --memory=SIZE (raises it|allows more)| With --unknown=fail such a call fails\./g, ""],
  [/--(machine|dialect)=(\w+)/g, "the $1 $2"],
  [/--show=(\w+)/g, "the view $1"],
];

const longest = 20_000; // characters; a browser takes seconds to lay out millions

export function clipped(text: string): string {
  return text.length > longest
    ? `${text.slice(0, longest)} … (${text.length - longest} more characters)`
    : text;
}

/** For messages, and never for an answer or a program's output. */
export function reworded(text: string): string {
  return rewordings.reduce((words, [flag, setting]) => words.replace(flag, setting), clipped(text.trimEnd()));
}
