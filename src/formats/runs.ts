/** The items in order, cut wherever two neighbours are not joined. */
export function runsOf<T>(items: readonly T[], areJoined: (first: T, second: T) => boolean): T[][] {
  const runs: T[][] = [];
  items.forEach((item, k) => {
    if (k > 0 && areJoined(items[k - 1], item)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  });
  return runs;
}
