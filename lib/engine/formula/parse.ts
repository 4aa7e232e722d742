import { LIMITS } from "../limits";
import { FormulaFault } from "./errors";
import { type Token, tokenize, unquote } from "./tokens";

export type Expression = { start: number; end: number } & (
  | { kind: "number"; text: string }
  | { kind: "string"; text: string }
  | { kind: "name"; name: string }
  | { kind: "member"; object: Expression; name: string }
  | { kind: "index"; list: Expression; index: Expression }
  | { kind: "call"; name: string; args: Expression[] }
  | { kind: "unary"; operator: "-" | "!" | "%"; operand: Expression }
  | { kind: "binary"; operator: string; left: Expression; right: Expression }
);

/** Loosest first. All group to the left, as in Excel. */
const LEVELS = [["||"], ["&&"], ["=", "==", "<>", "!=", "<", "<=", ">", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];
const PRECEDENCE = new Map(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level] as const)),
);

class Parser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly length: number,
  ) {}

  formula(): Expression {
    this.take("=");
    const expression = this.binary(0);
    if (this.at < this.tokens.length) throw this.unexpected("an operator");
    return expression;
  }

  private take(operator: string): Token | undefined {
    const token = this.tokens[this.at];
    if (token?.kind !== "operator" || token.text !== operator) return undefined;
    this.at++;
    return token;
  }

  private expect(operator: string): Token {
    const token = this.take(operator);
    if (!token) throw this.unexpected(`"${operator}"`);
    return token;
  }

  private unexpected(wanted: string): FormulaFault {
    const token = this.tokens[this.at];
    if (!token) return new FormulaFault(`The formula ends where ${wanted} should follow.`, this.length);
    if (token.kind === "unclosed") return new FormulaFault("This text has no closing quote.", token.start, token.end);
    const hint = /[“”‘’]/.test(token.text) ? " Use straight quotes." : "";
    return new FormulaFault(`Expected ${wanted}, but found ${token.text.slice(0, 40)}.${hint}`, token.start, token.end);
  }

  private nested(parse: () => Expression): Expression {
    if (++this.depth > LIMITS.formulaDepth) {
      const start = this.tokens[this.at]?.start ?? this.length;
      throw new FormulaFault(`A formula may be nested at most ${LIMITS.formulaDepth} deep.`, start);
    }
    const expression = parse();
    this.depth--;
    return expression;
  }

  private inner(): Expression {
    return this.nested(() => this.binary(0));
  }

  private binary(loosest: number): Expression {
    let left = this.percent();
    for (;;) {
      const token = this.tokens[this.at];
      const level = token?.kind === "operator" ? PRECEDENCE.get(token.text) : undefined;
      if (!token || level === undefined || level < loosest) return left;
      this.at++;
      const right = this.binary(level + 1);
      left = { kind: "binary", operator: token.text, left, right, start: left.start, end: right.end };
    }
  }

  private percent(): Expression {
    let operand = this.prefix();
    for (let sign = this.take("%"); sign; sign = this.take("%")) {
      operand = { kind: "unary", operator: "%", operand, start: operand.start, end: sign.end };
    }
    return operand;
  }

  private prefix(): Expression {
    const sign = this.take("-") ?? this.take("!");
    if (!sign) return this.primary();
    const operand = this.nested(() => this.prefix());
    return { kind: "unary", operator: sign.text as "-" | "!", operand, start: sign.start, end: operand.end };
  }

  private primary(): Expression {
    const open = this.take("(");
    if (open) {
      const expression = this.inner();
      const close = this.expect(")");
      // A name keeps its own place, which renaming replaces.
      const isLeaf = ["name", "member", "string", "number"].includes(expression.kind);
      return isLeaf ? expression : { ...expression, start: open.start, end: close.end };
    }
    const token = this.tokens[this.at];
    if (token?.kind !== "number" && token?.kind !== "string" && token?.kind !== "name")
      throw this.unexpected("a value");
    this.at++;
    const { text, start, end } = token;
    if (token.kind === "number") return { kind: "number", text, start, end };
    if (token.kind === "string") return { kind: "string", text: unquote(text), start, end };
    return this.take("(") ? this.call(token) : this.path({ kind: "name", name: text, start, end });
  }

  private call({ text, start }: Token): Expression {
    const args: Expression[] = [];
    if (this.tokens[this.at]?.text !== ")") {
      do args.push(this.inner());
      while (this.take(","));
    }
    return { kind: "call", name: text, args, start, end: this.expect(")").end };
  }

  private path(first: Expression): Expression {
    let variable = first;
    for (;;) {
      if (this.take("[")) {
        const index = this.inner();
        variable = { kind: "index", list: variable, index, start: first.start, end: this.expect("]").end };
      } else if (this.take(".")) {
        const token = this.tokens[this.at];
        if (token?.kind !== "name") throw this.unexpected("a name");
        this.at++;
        variable = { kind: "member", object: variable, name: token.text, start: first.start, end: token.end };
      } else return variable;
    }
  }
}

/** Gives the expression, or its first fault. It never throws. */
export function parseFormula(source: string): Expression | FormulaFault {
  if (source.length > LIMITS.formulaLength) {
    return new FormulaFault(
      `A formula may be at most ${LIMITS.formulaLength} characters long.`,
      LIMITS.formulaLength,
      source.length,
    );
  }
  const tokens = tokenize(source);
  const excess = tokens.filter((token) => token.kind === "operator")[LIMITS.formulaOperators];
  if (excess)
    return new FormulaFault(
      `A formula may have at most ${LIMITS.formulaOperators} operators and brackets.`,
      excess.start,
    );
  try {
    return new Parser(tokens, source.length).formula();
  } catch (error) {
    if (error instanceof FormulaFault) return error;
    throw error;
  }
}

function childrenOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "member":
      return [expression.object];
    case "index":
      return [expression.list, expression.index];
    case "call":
      return expression.args;
    case "unary":
      return [expression.operand];
    case "binary":
      return [expression.left, expression.right];
    default:
      return [];
  }
}

/** The expression and all inside it, outermost first. */
export function partsOf(expression: Expression): Expression[] {
  const parts: Expression[] = [];
  const waiting = [expression];
  for (let part = waiting.pop(); part; part = waiting.pop()) {
    parts.push(part);
    waiting.push(...childrenOf(part).toReversed());
  }
  return parts;
}
