/** Tags a style sheet's text, so that the formatter tidies it and the browser build minifies it. */
export const css = String.raw;
