export interface Token {
  /** `unclosed` is a string without its end, and `stray` a character that the language does not use. */
  kind: "number" | "string" | "name" | "operator" | "unclosed" | "stray";
  text: string;
  start: number;
  end: number;
}

const PATTERNS: [Token["kind"], RegExp][] = [
  ["number", /\d+(\.\d+)?|\.\d+/y],
  ["string", /"([^"]|"")*"(?!")|'([^']|'')*'(?!')/y],
  ["unclosed", /["'][\s\S]*/y],
  ["name", /[A-Za-z_]\w*/y],
  ["operator", /&&|\|\||==|<>|!=|<=|>=|[-+*/^&%!=<>()[\],.]/y],
  ["stray", /\S/uy],
];

/** Never fails, so that an editor can colour a formula that is still being typed. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let start = 0;
  while (start < source.length) {
    const token = tokenAt(source, start);
    if (token) tokens.push(token);
    start = token?.end ?? start + 1;
  }
  return tokens;
}

function tokenAt(source: string, start: number): Token | undefined {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    const text = pattern.exec(source)?.[0];
    if (text) return { kind, text, start, end: start + text.length };
  }
  return undefined;
}

export function unquote(literal: string): string {
  const quote = literal.charAt(0);
  return literal.slice(1, -1).replaceAll(quote + quote, quote);
}
