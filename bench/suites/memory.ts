import { compileCatalog, priceCart } from "@/lib/engine";
import { report } from "../measure";
import { workloadCarts, workloadCatalog } from "../workload";

const catalog = compileCatalog(workloadCatalog());
const { full } = workloadCarts(10_000);
for (let run = 0; run < 20; run++) priceCart(catalog, full, { explain: false });
const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
report({
  measure: "Peak memory of a process that prices 10,000 lines 20 times",
  value: `${megabytes} MB`,
  target: "500 MB",
  met: megabytes < 500,
});
