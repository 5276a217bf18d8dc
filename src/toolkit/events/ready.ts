/** Resolves once the document is parsed, also when that has already happened. */
export function ready(doc: Document = document): Promise<void> {
  return new Promise((resolve) => {
    if (doc.readyState !== 'loading') resolve();
    else doc.addEventListener('readystatechange', () => resolve(), { once: true });
  });
}
