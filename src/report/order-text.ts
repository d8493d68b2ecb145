import type { ControlResult } from '../analysis/result.js';

/** An order, with "at least" where its search was cut off. */
export function orderFigure({ order, orderAtLeast }: { order: number; orderAtLeast: boolean }): string {
  return `${orderAtLeast ? 'at least ' : ''}${order}`;
}

export function controlFigure({ order, search }: ControlResult): string {
  return search ? orderFigure(search) : String(order ?? 'undefined');
}
