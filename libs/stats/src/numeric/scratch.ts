/**
 * Working arrays of one length, handed out again at the next call. Allocating a typed array costs
 * as much as a pass over it, so loops that run thousands of times borrow theirs.
 */
export function scratchArrays(count: number): (length: number) => Float64Array[] {
  let arrays: Float64Array[] = [];
  return (length) => {
    if (arrays[0]?.length !== length) {
      arrays = Array.from({ length: count }, () => new Float64Array(length));
    }
    return arrays;
  };
}
