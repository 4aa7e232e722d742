import { aclAdmits, readAcl } from "../../acl";
import { FormulaFailure } from "../errors";
import { compare, fromBoolean, toBoolean, toKeyText, toList } from "../values";
import type { FormulaFunction } from "./definition";

export const LOGIC_FUNCTIONS: FormulaFunction[] = [
  {
    name: "IF",
    params: ["condition", "then", "otherwise"],
    help: "The second argument when the condition holds, else the third.",
    example: 'IF(2 > 1, "yes", "no")',
    lazy: ([condition, then, otherwise], context) =>
      (toBoolean(condition?.(context) ?? "") ? then : otherwise)?.(context) ?? "",
  },
  {
    name: "AND",
    params: ["condition", "..."],
    help: "True when all conditions hold.",
    example: "AND(1 < 2, 2 < 3)",
    lazy: (args, context) => fromBoolean(args.every((arg) => toBoolean(arg(context)))),
  },
  {
    name: "OR",
    params: ["condition", "..."],
    help: "True when any condition holds.",
    example: "OR(1 > 2, 2 < 3)",
    lazy: (args, context) => fromBoolean(args.some((arg) => toBoolean(arg(context)))),
  },
  {
    name: "NOT",
    params: ["condition"],
    help: "True when the condition does not hold.",
    example: "NOT(1 > 2)",
    run: ([condition]) => fromBoolean(!toBoolean(condition)),
  },
  {
    name: "CASE",
    params: ["value", "match", "result", "..."],
    help: "The result after the first match that equals the value. A last argument without a match is the fallback.",
    example: 'CASE("gold", "silver", 5, "gold", 10, 0)',
    lazy([subject, ...rest], context) {
      const value = subject?.(context) ?? "";
      for (let i = 0; i + 1 < rest.length; i += 2) {
        if (compare(value, rest[i]?.(context) ?? "") === 0) return rest[i + 1]?.(context) ?? "";
      }
      return rest.length % 2 === 1 ? (rest.at(-1)?.(context) ?? "") : "";
    },
  },
  {
    name: "ACLMATCH",
    params: ["acl", "roles?"],
    help: "True when the access rule admits the given roles, or those of the quote's owner.",
    example: 'ACLMATCH("rep & !intern", "rep")',
    run([acl, roles], host) {
      const read = readAcl(toKeyText(acl));
      if ("fault" in read) throw new FormulaFailure(read.fault);
      return fromBoolean(aclAdmits(toKeyText(acl), roles === undefined ? host.roles : toList(roles).map(toKeyText)));
    },
  },
];
