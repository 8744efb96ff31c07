/** Keeps the last few values that were asked for. A load that fails is not kept. */
export class Recent<Value> {
  private readonly entries = new Map<string, Promise<Value>>();

  constructor(private readonly capacity: number) {}

  get(key: string, load: () => Promise<Value>): Promise<Value> {
    const value = this.entries.get(key) ?? load();
    value.catch(() => this.entries.delete(key));
    this.entries.delete(key);
    this.entries.set(key, value);
    const [oldest] = this.entries.keys();
    if (this.entries.size > this.capacity) this.entries.delete(oldest);
    return value;
  }
}
