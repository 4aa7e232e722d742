import { chromium, type Page } from "@playwright/test";
import { findBrowser } from "@/e2e/support/global-setup";
import { seedCatalog, seedQuote, seedUser } from "@/test/support/seed";
import { cookieOf, withInstallation } from "../installation";
import { milliseconds, percentile, report, sample, within } from "../measure";
import { workloadCarts, workloadCatalog } from "../workload";

const EDITS = 60;
const WARM_UP = 10;

async function openEditor(page: Page): Promise<void> {
  await page.locator("body[data-hydrated]").waitFor({ state: "attached" });
  await page.getByRole("grid").locator('tbody [data-column="quantity"]:not(:empty)').first().click();
  await page.getByRole("grid").getByRole("textbox").waitFor();
}

/** From the Enter key's own time stamp to the frame after the one that paints a new total, on the page's clock. */
async function editOnce(page: Page, quantity: number): Promise<number> {
  await openEditor(page);
  await page.getByRole("grid").getByRole("textbox").fill(String(quantity));
  const total = page.getByRole("complementary", { name: "Summary" }).getByRole("button", { name: /^Total \S*\d/ });
  const watch = await total.evaluateHandle((element) => ({
    painted: new Promise<number>((resolve) => {
      let pressed = 0;
      addEventListener(
        "keydown",
        ({ timeStamp }) => {
          pressed = timeStamp;
        },
        { capture: true, once: true },
      );
      const observer = new MutationObserver(() => {
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
      });
      observer.observe(element, { subtree: true, characterData: true, childList: true });
    }),
  }));
  await page.keyboard.press("Enter");
  return watch.evaluate(({ painted }) => painted);
}

/** The time between frames while the grid scrolls by about two rows in each. */
function scrollFrames(page: Page): Promise<number[]> {
  return page.getByRole("grid").evaluate(async (grid) => {
    const scrolls = (element: Element): boolean => element.scrollHeight > element.clientHeight * 5;
    let scroller: Element = grid;
    while (scroller.parentElement && !(scrolls(scroller) && getComputedStyle(scroller).overflowY !== "visible"))
      scroller = scroller.parentElement;
    const frames: number[] = [];
    let before = await new Promise<number>(requestAnimationFrame);
    for (let frame = 0; frame < 300; frame++) {
      scroller.scrollTop += 70;
      const now = await new Promise<number>(requestAnimationFrame);
      frames.push(now - before);
      before = now;
    }
    if (scroller.scrollTop < 20_000) throw new Error("The grid did not scroll.");
    return frames;
  });
}

await withInstallation(async (url) => {
  await seedCatalog(workloadCatalog());
  const rep = await seedUser("Rae Rep", "rep");
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const [name = "", value = ""] = (await cookieOf(rep)).split("=");
  await page.context().addCookies([{ name, value, url }]);

  for (const [size, limit] of [
    [1000, 100],
    [10_000, 300],
  ] as const) {
    const lines = size.toLocaleString("en-US");
    const { id } = await seedQuote(rep, workloadCarts(size).full);
    const opens = await sample(5, async () => {
      await page.goto(`${url}/quotes/${id}`, { waitUntil: "commit" });
      await openEditor(page);
    });
    await page.keyboard.press("Escape");
    const edits: number[] = [];
    for (let edit = 0; edit < WARM_UP + EDITS; edit++) edits.push(await editOnce(page, 300 + edit));
    const measured = edits.slice(WARM_UP);
    const figure = within(`Enter to new total painted, ${lines} lines, p95`, percentile(measured, 0.95), limit);
    report({ ...figure, value: `${figure.value} (median ${milliseconds(percentile(measured, 0.5))})` });
    if (size < 10_000) continue;
    report(within(`Opening ${lines} lines until a cell can be edited, slowest of 5`, Math.max(...opens), 2000));
    const frames = await scrollFrames(page);
    const rate = (frames.length * 1000) / frames.reduce((all, frame) => all + frame);
    report({
      measure: `Scrolling ${lines} lines`,
      value: `${rate.toFixed(0)} frames a second, p95 frame ${milliseconds(percentile(frames, 0.95))}`,
      target: "50 a second",
      met: rate >= 50,
    });
  }
  await browser.close();
});
