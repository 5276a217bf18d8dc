// Terser leaves strings alone, so this takes the comments and the layout out of our CSS templates.

const minifyCss = (text) =>
  text
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    // The braces of a `${…}` may have a space beside them that matters.
    .replace(/\$\{.*?\}| ?([{};,]) ?|(:) /g, (match, sign, colon) => sign ?? colon ?? match)
    .replaceAll(';}', '}');

export const minifyTemplates = () => ({
  name: 'minify-templates',
  transform(code, id) {
    if (!id.endsWith('.ts')) return;
    const minified = code.replace(/(?<=\bcss`)[^`]*/g, minifyCss);
    if (minified !== code) return { code: minified, map: { mappings: '' } };
  },
});
