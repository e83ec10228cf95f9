/** Written by the build, beside the scripts. Paths are relative to them. */
export const manifest: {
  runtime: string;
  /** The standard library and the calculators, as one zip. */
  library: string;
  packs: Record<string, string>;
  startBytes: number;
  lock: object;
};
