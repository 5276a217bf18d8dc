/** What browsers, workers and Node all have, though the language's own types don't say so. */
interface Platform {
  URL: new (address: string) => { hostname: string };
  console: { warn(...parts: unknown[]): void };
}

export const platform = globalThis as unknown as Platform;
