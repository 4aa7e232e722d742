import { readFileSync } from "node:fs";
import { InputRefused } from "@/lib/engine/problems";
import { parseJsonFile } from "@/lib/import/file/parse-json";

export function readBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const text = code === "ENOENT" ? "There is no such file." : `The file cannot be read: ${message}`;
    throw new InputRefused([{ code: "invalid", path: file, text }]);
  }
}

export function readJson(file: string): unknown {
  return parseJsonFile(readBytes(file), file);
}
