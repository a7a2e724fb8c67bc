/** A binary heap that gives back its most urgent item first. */
export class Queue<T extends { readonly urgency: number }> {
  readonly #items: T[] = [];

  peek(): T | undefined {
    return this.#items[0];
  }

  push(item: T): void {
    const items = this.#items;
    let at = items.length;
    for (; at > 0 && items[(at - 1) >> 1].urgency < item.urgency; at = (at - 1) >> 1)
      items[at] = items[(at - 1) >> 1];
    items[at] = item;
  }

  pop(): T | undefined {
    const items = this.#items;
    const top = items[0];
    const last = items.pop();
    if (last === undefined || items.length === 0) return top;
    let at = 0;
    for (let child = 1; child < items.length; at = child, child = 2 * child + 1) {
      if (child + 1 < items.length && items[child + 1].urgency > items[child].urgency) child++;
      if (items[child].urgency <= last.urgency) break;
      items[at] = items[child];
    }
    items[at] = last;
    return top;
  }
}
