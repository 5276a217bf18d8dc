/** The origin that an entry such as `https://pay.example/` names; undefined if it names none. */
export function parseOrigin(entry: string): string | undefined {
  try {
    const { origin, hostname } = new URL(entry);
    if (origin !== 'null' && !/[*%]/.test(hostname)) return origin;
  } catch {
    return;
  }
}
