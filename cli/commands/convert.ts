import { parseInput } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import { choicesSchema } from "@/lib/import/choices";
import { type Conversion, convertFile } from "@/lib/import/convert-file";
import type { Question } from "@/lib/import/questions";
import { printable } from "../printable";
import { readBytes } from "../read-json";

export interface ConvertOptions {
  customers?: boolean;
  headerRow?: string;
  column?: string[];
  sheet?: string;
  encoding?: string;
  decimal?: string;
  dates?: string;
  bounds?: string;
}

function withFlags({ id, topic, text, options }: Question): string {
  const flag = (value: string): string =>
    topic === "column"
      ? `--column ${value}=${id.split(":")[1]}`
      : `--${topic} ${/\s/.test(value) ? `"${value}"` : value}`;
  return [text, ...options.map(({ value, label }) => `  ${flag(value).padEnd(26)} ${label}`)].join("\n");
}

function notesOn({ questions, columns, skipped, refused }: Conversion): string[] {
  const unread = columns.filter(({ field, samples }) => !field && samples.length > 0);
  return [
    ...questions.all
      .filter((question) => question.assumed)
      .map(({ topic, answer, options }) => {
        const { label } = options.find(({ value }) => value === answer) ?? {};
        return `Read as with --${topic} ${answer}${label === answer ? "" : `: ${label}`}.`;
      }),
    ...unread.map(({ letter, header }) => `Column ${letter}${header && ` ("${header}")`} is not read. See --column.`),
    ...skipped.map(({ row, text }) => `Row ${row} is skipped. ${text}`),
    ...refused.map(({ row, text }) => `Row ${row} is refused. ${text}`),
  ];
}

export function convert(file: string, { customers, headerRow, column = [], ...answers }: ConvertOptions): void {
  const choices = parseInput(choicesSchema, {
    kind: customers ? "customers" : "products",
    headerRow: headerRow === undefined ? undefined : Number(headerRow),
    columns: Object.fromEntries(column.map((pair) => [pair.replace(/=[^=]*$/, ""), pair.split("=").at(-1)])),
    answers,
  });
  const conversion = convertFile(readBytes(file), choices);
  const { questions, obstacle, rows, refused } = conversion;
  const reasons = [
    ...questions.open.map(withFlags),
    ...(obstacle ? [`${obstacle} See --header-row and --column.`] : []),
  ];
  if (reasons.length > 0) throw new Refusal("invalid", reasons.join("\n").split("\n").map(printable).join("\n"));
  for (const note of notesOn(conversion)) console.error(printable(note));
  console.log(JSON.stringify(rows, null, 2));
  process.exitCode = refused.length > 0 ? 1 : 0;
}
