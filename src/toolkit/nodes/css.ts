/** Tags a style sheet's text, so that the formatter and editors know it for CSS. */
export const css = String.raw;
