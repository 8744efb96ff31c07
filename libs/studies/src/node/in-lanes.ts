/**
 * Starts `work` on the items in their order, `lanes` at a time. After a failure none is started, and
 * the earliest item's failure is thrown, which is the one that a single thread would have met.
 */
export async function inLanes<Item>(
  items: Iterator<Item>,
  lanes: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const failures: { index: number; error: unknown }[] = [];
  let started = 0;
  async function takeItems() {
    while (failures.length === 0) {
      const next = items.next();
      if (next.done) return;
      const index = started++;
      await work(next.value).catch((error: unknown) => failures.push({ index, error }));
    }
  }
  await Promise.all(Array.from({ length: lanes }, takeItems));
  const [first] = failures.sort((a, b) => a.index - b.index);
  if (first) throw first.error;
}
