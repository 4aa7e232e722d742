import { InputRefused } from "@/lib/engine/problems";

function placeOf(text: string, message: string): string {
  const position = /at position (\d+)$/.exec(message)?.[1];
  return position ? ` (line ${text.slice(0, Number(position)).split("\n").length})` : "";
}

/** Reads JSON, also as Windows saves it: with a byte-order mark, or in UTF-16. `name` is the file's, for a refusal. */
export function parseJsonFile(bytes: Uint8Array, name: string): unknown {
  const refusal = (text: string): InputRefused => new InputRefused([{ code: "invalid", path: name, text }]);
  const [first, second] = bytes;
  // JSON begins with an ASCII character, so a zero beside it shows UTF-16 as surely as a mark does.
  const encoding = first === 0xfe || first === 0 ? "utf-16be" : first === 0xff || second === 0 ? "utf-16le" : "utf-8";
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = new TextDecoder(encoding).decode(bytes).split("\uFFFD")[0]?.split("\n").length;
    throw refusal(`The file is not in UTF-8. Save it again with that encoding, and check the letters in line ${line}.`);
  }
  if (text.trim() === "") throw refusal("The file is empty.");
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    throw refusal(`The file is not valid JSON: ${message}${placeOf(text, message)}`);
  }
}
