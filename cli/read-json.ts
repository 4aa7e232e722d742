import { readFileSync } from "node:fs";
import { InputRefused } from "@/lib/engine/problems";

/** Reads a JSON file, also as Windows saves one: with a byte-order mark, or in UTF-16. */
export function readJson(file: string): unknown {
  const refusal = (text: string): InputRefused => new InputRefused([{ code: "invalid", path: file, text }]);
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw refusal(code === "ENOENT" ? "There is no such file." : `The file cannot be read: ${message}`);
  }
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw refusal("The file is not in UTF-8. Save it again with that encoding.");
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw refusal(`The file is not valid JSON: ${(error as Error).message}`);
  }
}
