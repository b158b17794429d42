/** A partition of the numbers below `size` whose classes can be merged (union-find). */
export class Classes {
  private readonly parents: number[];

  constructor(size: number) {
    this.parents = Array.from({ length: size }, (_, i) => i);
  }

  /** The same number for all the members of a class. */
  find(member: number): number {
    const { parents } = this;
    let at = member;
    for (; parents[at] !== at; at = parents[at]) parents[at] = parents[parents[at]];
    return at;
  }

  same(a: number, b: number): boolean {
    return this.find(a) === this.find(b);
  }

  merge(a: number, b: number): void {
    this.parents[this.find(a)] = this.find(b);
  }

  /** Each class sorted, and the classes by their least member. */
  list(): number[][] {
    const classes = new Map<number, number[]>();
    for (let member = 0; member < this.parents.length; member++) {
      const root = this.find(member);
      if (!classes.get(root)?.push(member)) classes.set(root, [member]);
    }
    return [...classes.values()];
  }
}
