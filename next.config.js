import { existsSync, realpathSync } from "node:fs";
import path from "node:path";

const modules = path.join(import.meta.dirname, "node_modules");

/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  // Turbopack reads nothing outside its root, and node_modules may be a link. An installed package has none.
  turbopack: { root: existsSync(modules) ? path.dirname(realpathSync(modules)) : import.meta.dirname },
  // Nothing uses the image optimiser, so its route is off.
  images: { unoptimized: true },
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
    "write-excel-file",
  ],
  experimental: {
    optimizePackageImports: ["radix-ui"],
    serverActions: { bodySizeLimit: "8mb" },
  },
};

export default config;
