import { NameIndex } from "./name-index";
import type { Questions } from "./questions";

const withoutZeros = (code: string): string => code.replace(/^0+(?=\d+$)/, "");

/** Finds stored records by code. Opening a CSV file in Excel turns 00123 into 123, which must not make a duplicate. */
export function codeFinder<Item extends { code: string }>(
  stored: Item[],
  codesInFile: (string | undefined)[],
  questions: Questions,
): (code: string) => Item | undefined {
  const index = new NameIndex(stored, (item) => item.code);
  const inFile = new Set(codesInFile);
  const padded = new Map(
    stored
      .filter(({ code }) => /^0\d+$/.test(code) && !inFile.has(code))
      .map((item) => [withoutZeros(item.code), item]),
  );
  return (code) => {
    const found = index.find(code);
    const namesake = padded.get(code);
    if (found || !namesake) return found;
    const answer = questions.ask({
      topic: "zeros",
      text: `The file has the code ${code}, and you already have ${namesake.code}. Are such codes the same?`,
      options: [
        { value: "same", label: "Yes, the spreadsheet dropped the zeros" },
        { value: "different", label: "No, add them as new" },
      ],
    });
    return answer === "same" ? namesake : undefined;
  };
}
