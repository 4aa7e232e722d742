import { Refusal } from "@/lib/core/refusal";
import { IMPORT_LIMITS } from "../limits";
import type { Questions } from "../questions";
import type { RawSheet } from "./cells";
import { decodeText } from "./decode-text";
import { readCsv } from "./read-csv";
import { readXlsx } from "./read-xlsx";

const SAVE_AGAIN = "Save it as an Excel workbook (.xlsx) or as CSV.";

interface Reading {
  questions: Questions;
  /** How many of a row's cells are known headers. */
  headerScore: (cells: string[]) => number;
  progress: (fraction: number) => void;
}

/** The sheets that hold something. The file's kind is told by its content, since endings are often wrong. */
export function readSheets(content: Uint8Array, { questions, headerScore, progress }: Reading): RawSheet[] {
  if (content.length > IMPORT_LIMITS.megabytes * 2 ** 20) {
    throw new Refusal("invalid", `The file is larger than the limit of ${IMPORT_LIMITS.megabytes} MB.`);
  }
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const head = bytes.toString("hex", 0, 4);
  if (head === "d0cf11e0") {
    throw new Refusal("invalid", `This workbook is in the old .xls format or has a password. ${SAVE_AGAIN}`);
  }
  if (head === "25504446") throw new Refusal("invalid", "This is a PDF. Import the spreadsheet that it was made from.");

  function readText(): RawSheet {
    const text = decodeText(bytes, questions);
    if (/^\s*(<(\?xml|!doctype|html|table)|[[{]\s*["{])/i.test(text)) {
      throw new Refusal("invalid", `This file holds a web page, XML or JSON, and not rows. ${SAVE_AGAIN}`);
    }
    return readCsv(text, headerScore);
  }

  const sheets = (head === "504b0304" ? readXlsx(bytes, progress) : [readText()]).filter(({ rows }) => rows.length > 0);
  if (sheets.length === 0) throw new Refusal("invalid", "The file is empty.");
  return sheets;
}
