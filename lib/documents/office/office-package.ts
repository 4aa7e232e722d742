import { DOMParser, type Document, type Element, type Node, XMLSerializer } from "@xmldom/xmldom";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { isRefusal, Refusal } from "@/lib/core/refusal";
import { TEMPLATE_FILE_LIMITS } from "../media-types";

/** A fixed date, so that the same content gives the same bytes. */
const ZIP_DATE = new Date(2000, 0, 1);

function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes).replace(/^(<\?xml[^>]*encoding=["'])[^"']+/, "$1UTF-8");
}

/** A Word or Excel file: a zip of XML parts. */
export class OfficePackage {
  private readonly parts: Map<string, Uint8Array>;
  private readonly opened = new Map<string, Document>();

  constructor(
    readonly name: string,
    content: Uint8Array,
  ) {
    const { unpackedMegabytes, parts } = TEMPLATE_FILE_LIMITS;
    let [bytes, count] = [0, 0];
    // No part is unpacked beyond the size that it declares, so these sums bound the memory.
    function filter(part: { size: number; originalSize: number }): boolean {
      bytes += Math.max(part.size, part.originalSize);
      if (bytes > unpackedMegabytes * 1024 * 1024)
        throw new Refusal("invalid", `“${name}” unpacks to more than the limit of ${unpackedMegabytes} MB.`);
      if (++count > parts) throw new Refusal("invalid", `“${name}” holds more than the limit of ${parts} parts.`);
      return true;
    }
    try {
      this.parts = new Map(Object.entries(unzipSync(content, { filter })));
    } catch (error) {
      throw isRefusal(error) ? error : this.damaged();
    }
  }

  damaged(): Refusal {
    return new Refusal("invalid", `“${this.name}” is damaged. Open it in Word or Excel and save it again.`);
  }

  names(pattern: RegExp): string[] {
    return [...this.parts.keys()].filter((name) => pattern.test(name));
  }

  text(name: string): string {
    const part = this.parts.get(name);
    return part ? strFromU8(part) : "";
  }

  /** Changes to the document are kept by `pack`. */
  xml(name: string): Document {
    const known = this.opened.get(name);
    if (known) return known;
    const parser = new DOMParser({
      // The default would turn a line separator in the text into a line feed.
      normalizeLineEndings: (source) => source.replace(/\r\n?/g, "\n"),
      onError: (level) => {
        if (level !== "warning") throw this.damaged();
      },
    });
    try {
      const document = parser.parseFromString(decode(this.parts.get(name) ?? new Uint8Array()), "text/xml");
      this.opened.set(name, document);
      return document;
    } catch {
      throw this.damaged();
    }
  }

  /** Removes a part, with the lines that announce it. */
  remove(name: string): void {
    if (!this.parts.delete(name)) return;
    const file = name.slice(name.lastIndexOf("/") + 1);
    for (const list of this.names(/^\[Content_Types\]\.xml$|workbook\.xml\.rels$/)) {
      for (const entry of descendants(this.xml(list), "*")) {
        if ((entry.getAttribute("PartName") ?? entry.getAttribute("Target"))?.endsWith(file)) detach(entry);
      }
    }
  }

  pack(): Uint8Array {
    for (const [name, document] of this.opened)
      this.parts.set(name, strToU8(new XMLSerializer().serializeToString(document)));
    return zipSync(Object.fromEntries(this.parts), { mtime: ZIP_DATE });
  }
}

export function children(node: Node, localName?: string): Element[] {
  const found: Element[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (child.nodeType === child.ELEMENT_NODE && (!localName || child.localName === localName))
      found.push(child as Element);
  }
  return found;
}

/** By local name, since programs differ in their prefixes. `*` finds every element. */
export function descendants(node: Node, localName: string, found: Element[] = []): Element[] {
  for (const child of children(node)) {
    if (localName === "*" || child.localName === localName) found.push(child);
    descendants(child, localName, found);
  }
  return found;
}

export function closest(node: Node, localName: string): Element | undefined {
  const parent = node.parentNode;
  if (!parent) return undefined;
  return parent.localName === localName ? (parent as Element) : closest(parent, localName);
}

export function detach(node: Node): void {
  node.parentNode?.removeChild(node);
}

/** A new element in the namespace of `like`. */
export function elementLike(like: Element, localName: string, ...content: (Element | string)[]): Element {
  const document = like.ownerDocument as Document;
  const element = document.createElementNS(like.namespaceURI, like.prefix ? `${like.prefix}:${localName}` : localName);
  for (const item of content) element.appendChild(typeof item === "string" ? document.createTextNode(item) : item);
  if (localName === "t") element.setAttribute("xml:space", "preserve");
  return element;
}
