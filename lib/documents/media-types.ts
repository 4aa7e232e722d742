export const MEDIA_TYPES = {
  pdf: "application/pdf",
  docx: "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
} as const;
export type FileFormat = keyof typeof MEDIA_TYPES;

export const FORMAT_LABELS: Record<FileFormat, string> = { pdf: "PDF", docx: "Word", xlsx: "Excel" };

export const TEMPLATE_FILE_LIMITS = { megabytes: 10, unpackedMegabytes: 50, parts: 2000, pages: 200 };

export interface OutputFile {
  name: string;
  mediaType: string;
  content: Uint8Array;
  /** The section that a Word or Excel file came from. */
  section?: string;
}
