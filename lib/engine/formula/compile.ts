import { LIMITS } from "../limits";
import { Ratio } from "../money/ratio";
import { FormulaFailure, FormulaFault } from "./errors";
import { FUNCTIONS } from "./functions";
import { type Arguments, argumentRange, type Evaluate, type Host, signatureOf } from "./functions/definition";
import { OPERATORS } from "./operators";
import { type Expression, parseFormula } from "./parse";
import { KNOWN_WHEN, later, Phase } from "./phase";
import { fieldOf, fromBoolean, readNumber, toBoolean, toList, toNumber, toWhole } from "./values";

/** What is known of a variable before any formula runs. */
export interface Facts {
  knownAt: Phase;
  /** It may give away a cost or a margin. */
  confidential?: boolean;
  /** The fields of an object, or of a list's items, where they are known. */
  fields?: (name: string) => Facts | undefined;
}

export interface Variable<Context> extends Facts {
  read: Evaluate<Context>;
}

/** The names that a formula may use where it stands. */
export interface Names<Context> {
  phase: Phase;
  variable(name: string): Variable<Context> | undefined;
  /** Words for a name that `variable` does not know. */
  explainUnknown(name: string): string;
}

export interface Formula<Context> extends Facts {
  source: string;
  expression: Expression;
  evaluate: Evaluate<Context>;
}

type Part<Context> = Pick<Variable<Context>, "read" | "fields">;

/** Turns an expression into closures, which reach nothing but their variables and their host. */
class Compiler<Context extends Host> {
  knownAt: Phase = Phase.configuration;
  confidential = false;

  constructor(private readonly names: Names<Context>) {}

  part(node: Expression): Part<Context> {
    switch (node.kind) {
      case "string":
        return { read: () => node.text };
      case "number": {
        const number = readNumber(node.text);
        if (!number) throw new FormulaFault("This number has too many digits.", node.start, node.end);
        return { read: () => number };
      }
      case "name":
        return this.name(node);
      case "member":
        return this.member(node.object, node.name, { start: node.end - node.name.length, end: node.end });
      case "index":
        return node.index.kind === "string" && !readNumber(node.index.text)
          ? this.member(node.list, node.index.text, node.index)
          : this.index(this.part(node.list), this.part(node.index).read);
      case "unary":
        return { read: this.unary(node.operator, this.part(node.operand).read) };
      case "binary":
        return { read: this.binary(node.operator, this.part(node.left).read, this.part(node.right).read) };
      case "call":
        return { read: this.call(node) };
    }
  }

  private use(name: string, facts: Facts, at: { start: number; end: number }): void {
    if (facts.knownAt > this.names.phase) {
      throw new FormulaFault(
        `${name} is known only ${KNOWN_WHEN[facts.knownAt]}, and this runs earlier.`,
        at.start,
        at.end,
      );
    }
    this.knownAt = later(this.knownAt, facts.knownAt);
    this.confidential ||= facts.confidential === true;
  }

  private name(node: Expression & { kind: "name" }): Part<Context> {
    const variable = this.names.variable(node.name);
    if (variable) {
      this.use(node.name, variable, node);
      return variable;
    }
    if (!/^(true|false)$/i.test(node.name))
      throw new FormulaFault(this.names.explainUnknown(node.name), node.start, node.end);
    const truth = fromBoolean(node.name.toLowerCase() === "true");
    return { read: () => truth };
  }

  private member(of: Expression, name: string, at: { start: number; end: number }): Part<Context> {
    const object = this.part(of);
    const facts = this.field(object, name, at);
    return { read: (context) => fieldOf(object.read(context), name), fields: facts?.fields };
  }

  private field(object: Part<Context>, name: string, at: { start: number; end: number }): Facts | undefined {
    if (!object.fields) return undefined;
    const facts = object.fields(name);
    if (!facts) throw new FormulaFault(`There is no field named ${name} here.`, at.start, at.end);
    this.use(name, facts, at);
    return facts;
  }

  private index(list: Part<Context>, position: Evaluate<Context>): Part<Context> {
    const read: Evaluate<Context> = (context) => {
      const items = toList(list.read(context));
      const index = toWhole(position(context), "an index", LIMITS.linesPerCart);
      const item = items[index];
      if (item === undefined)
        throw new FormulaFailure(`there is no item ${index} in a list of ${items.length}, which counts from 0`);
      return item;
    };
    return { read, fields: list.fields };
  }

  private unary(operator: "-" | "!" | "%", operand: Evaluate<Context>): Evaluate<Context> {
    if (operator === "!") return (context) => fromBoolean(!toBoolean(operand(context)));
    if (operator === "-") return (context) => toNumber(operand(context)).negated();
    return (context) => toNumber(operand(context)).percent();
  }

  private binary(operator: string, left: Evaluate<Context>, right: Evaluate<Context>): Evaluate<Context> {
    const apply = OPERATORS[operator];
    if (apply) return (context) => apply(left(context), right(context));
    if (operator === "&&")
      return (context) => (toBoolean(left(context)) ? fromBoolean(toBoolean(right(context))) : Ratio.ZERO);
    return (context) => (toBoolean(left(context)) ? Ratio.ONE : fromBoolean(toBoolean(right(context))));
  }

  private call(node: Expression & { kind: "call" }): Evaluate<Context> {
    const definition = FUNCTIONS.get(node.name.toUpperCase());
    if (!definition) throw new FormulaFault(`There is no function named ${node.name}.`, node.start, node.end);
    const { least, most } = argumentRange(definition);
    if (node.args.length < least || node.args.length > most) {
      const count = node.args.length < least ? "few" : "many";
      throw new FormulaFault(`Too ${count} arguments. Write it as ${signatureOf(definition)}.`, node.start, node.end);
    }
    this.use(definition.name, { knownAt: definition.knownAt ?? Phase.configuration }, node);
    const parts = node.args.map((arg) => this.part(arg));
    const field = node.args[definition.refers?.indexOf("field") ?? -1];
    if (parts[0] && field?.kind === "string") this.field(parts[0], field.text, field);

    const args = parts.map((part) => part.read);
    if ("lazy" in definition) return (context) => definition.lazy(args, context);
    return (context) => definition.run(args.map((arg) => arg(context)) as Arguments, context);
  }
}

export function compileExpression<Context extends Host>(
  source: string,
  expression: Expression,
  names: Names<Context>,
): Formula<Context> | FormulaFault {
  const compiler = new Compiler(names);
  try {
    const { read } = compiler.part(expression);
    return { source, expression, evaluate: read, knownAt: compiler.knownAt, confidential: compiler.confidential };
  } catch (error) {
    if (error instanceof FormulaFault) return error;
    throw error;
  }
}

/** Gives the formula, or its first fault. */
export function compileFormula<Context extends Host>(
  source: string,
  names: Names<Context>,
): Formula<Context> | FormulaFault {
  const expression = parseFormula(source);
  return expression instanceof FormulaFault ? expression : compileExpression(source, expression, names);
}
