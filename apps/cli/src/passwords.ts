// Errors quote what was typed, whole, split or cut short. So passwords leave the command line before it is parsed,
// and only a flag that needs one gets it back.

/** Each keeps its first group. They allow for a slip in the scheme, and for signs that were not percent-encoded. */
const SECRETS: readonly RegExp[] = [
  /(rediss?(?::\/*|\/\/)|:\/\/[^/:]*:(?!\d+\/)|^:).+(?=@)/is,
  /(:\/\/.*[?&]password=).+/is,
];

function split(word: string): [flag: string, value: string] {
  const flag = /^--[\w-]+=/.exec(word)?.[0] ?? "";
  return [flag, word.slice(flag.length)];
}

/** A word of the command line, with `***` for the password of any URL in it. */
export function withoutPassword(word: string): string {
  const [flag, value] = split(word);
  return flag + SECRETS.reduce((text, secret) => text.replace(secret, "$1***"), value);
}

/** A flag's value as it was typed. */
export function withPassword(shown: string): string {
  return process.argv.map((word) => split(word)[1]).findLast((typed) => withoutPassword(typed) === shown) ?? shown;
}
