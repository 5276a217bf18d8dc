/** Fills in a string's words in braces: "Sort by {column}". */
export const fillBlanks = (text: string, blanks: Record<string, string | number> = {}): string =>
  text.replace(/\{(\w+)\}/g, (blank, name: string) =>
    Object.hasOwn(blanks, name) ? `${blanks[name]}` : blank,
  );
