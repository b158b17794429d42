export const X: Record<string, number> = {
  min: 50,
  decay: 0.95,
  restart: 100,
  phase: 1,
  order: 0,
  dom: 0,
  val: 0,
  sym: 1,
  reduce: 2000,
  seed: 1,
  ...JSON.parse((globalThis as unknown as { process: { env: Record<string, string> } }).process.env.X ?? "{}"),
};
