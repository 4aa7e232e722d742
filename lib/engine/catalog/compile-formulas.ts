import { compileFormula, type Formula } from "../formula/compile";
import { FormulaFault } from "../formula/errors";
import { compileWording, type Wording } from "../formula/wording";
import { namesAt } from "../variables/names";
import type { Scope } from "../variables/scope";
import type { Site, Vocabulary } from "../variables/vocabulary";
import type { CatalogReading } from "./read-catalog";

/** What each step of compiling a catalog works with. */
export interface Compilation extends CatalogReading {
  vocabulary: Vocabulary;
}

export function reported<Compiled>(
  { problems }: Compilation,
  compiled: Compiled | FormulaFault,
  path: string,
): Compiled | undefined {
  if (!(compiled instanceof FormulaFault)) return compiled;
  const position = compiled.start + 1;
  problems.add("bad_formula", path, `${compiled.message} (At character ${position}.)`, position);
  return undefined;
}

/** A blank formula counts as none. */
export function formulaAt(
  compilation: Compilation,
  source: string | undefined,
  site: Site,
  path: string,
): Formula<Scope> | undefined {
  if (!source?.trim()) return undefined;
  return reported(compilation, compileFormula(source, namesAt(compilation.vocabulary, site)), path);
}

export function wordingAt(
  compilation: Compilation,
  text: string,
  site: Site,
  path: string,
): Wording<Scope> | undefined {
  return reported(compilation, compileWording(text, namesAt(compilation.vocabulary, site)), path);
}
