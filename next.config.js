import { realpathSync } from "node:fs";
import path from "node:path";

/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  // Turbopack reads nothing outside its root, and node_modules may be a link.
  turbopack: { root: path.dirname(realpathSync(path.join(import.meta.dirname, "node_modules"))) },
  // `npm test` runs tsc itself.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: [
    "@myriaddreamin/typst-ts-node-compiler",
    "@xmldom/xmldom",
    "better-auth",
    "better-sqlite3",
    "chardet",
    "drizzle-orm",
    "iconv-lite",
    "nodemailer",
    "pdf-lib",
    "pg",
    "pino",
    "read-excel-file",
    "write-excel-file",
  ],
  experimental: {
    optimizePackageImports: ["radix-ui"],
    serverActions: { bodySizeLimit: "8mb" },
  },
};

export default config;
