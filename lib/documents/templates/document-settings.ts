import { z } from "zod";
import { allTemplateFiles, type TemplateFile, type TemplateRow } from "@/db/queries/document-templates";
import { loadDraft } from "@/lib/catalog/draft";
import { loadCompany } from "@/lib/company/load-company";
import { operation } from "@/lib/core/operation";
import { listQuerySchema, type Page, pageOf } from "@/lib/core/paging";
import { Refusal } from "@/lib/core/refusal";
import { labelOf } from "@/lib/engine/schema/layout";
import { findLibreOffice } from "../office/libre-office";
import { standardTemplate } from "../template-schema";
import { variableGroups } from "../variables/variable-list";
import { loadTemplates } from "./load-templates";

export type { TemplateRow };

/** The first template is the default, whether or not one was chosen. */
async function markedTemplates(): Promise<TemplateRow[]> {
  return (await loadTemplates()).map((row, index) => ({ ...row, isDefault: index === 0 }));
}

export const listTemplates = operation({
  needs: "administer",
  input: listQuerySchema,
  run: async (_actor, query): Promise<Page<TemplateRow>> =>
    pageOf(await markedTemplates(), query, {
      text: ({ data }) => [data.name, ...data.sections.map(({ title }) => title)].join(" "),
      sorts: { name: ({ data }) => data.name },
    }),
});

export const listTemplateFiles = operation({
  needs: "administer",
  input: listQuerySchema,
  run: async (_actor, query): Promise<Page<TemplateFile> & { convertsWord: boolean }> => ({
    ...pageOf(await allTemplateFiles(), query, {
      text: ({ name }) => name,
      sorts: { name: ({ name }) => name, uploaded: ({ uploadedAt }) => uploadedAt },
    }),
    convertsWord: findLibreOffice() !== undefined,
  }),
});

export interface OpenedTemplate {
  /** Without an id, it is not saved yet. */
  row: Partial<TemplateRow> & Pick<TemplateRow, "data">;
  files: Pick<TemplateFile, "id" | "name" | "format">[];
  outputs: { value: string; label: string }[];
  convertsWord: boolean;
}

export const openTemplate = operation({
  needs: "administer",
  input: z.object({ id: z.string() }),
  run: async (_actor, { id }): Promise<OpenedTemplate> => {
    const blank = { data: { ...standardTemplate((await loadCompany()).locale), name: "" } };
    const row = id === "new" ? blank : (await markedTemplates()).find((other) => other.id === id);
    if (!row) throw new Refusal("notFound", "There is no such document template.");
    const outputs = (await loadDraft()).catalog.templates.flatMap((template) => template.outputs);
    return {
      row,
      files: (await allTemplateFiles()).map(({ id, name, format }) => ({ id, name, format })),
      outputs: [
        ...new Map(outputs.map((output) => [output.name, { value: output.name, label: labelOf(output) }])).values(),
      ],
      convertsWord: findLibreOffice() !== undefined,
    };
  },
});

export interface Variable {
  placeholder: string;
  about: string;
  help: string;
}

export const listVariables = operation({
  needs: "administer",
  input: listQuerySchema,
  run: async (_actor, query): Promise<Page<Variable> & { lists: string[] }> => {
    const groups = variableGroups((await loadDraft()).catalog);
    const variables = groups.flatMap(({ title, roots, names }) =>
      [...names].map(([name, help]) => ({ placeholder: `[${roots[0]}.${name}]`, about: title, help })),
    );
    const page = pageOf(variables, query, {
      text: (variable) => Object.values(variable).join(" "),
      sorts: { listed: () => "", placeholder: ({ placeholder }) => placeholder, about: ({ about }) => about },
    });
    return { ...page, lists: groups.filter(({ repeats }) => repeats).flatMap(({ roots }) => roots) };
  },
});
