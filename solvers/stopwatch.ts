/** Adds up the milliseconds that some calls take. */
export function stopwatch(): { time<T>(call: () => T | Promise<T>): Promise<T>; total(): number } {
  let total = 0;
  return {
    async time(call) {
      const start = performance.now();
      const result = await call();
      total += performance.now() - start;
      return result;
    },
    total: () => total,
  };
}
