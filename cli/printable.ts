/** A terminal would act on control characters in a product's name. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}
