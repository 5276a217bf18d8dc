// Copies a pasted table with all that bears on how it is read, and nothing that could run, load or restyle the page.
window.tableFromHtml = (() => {
  const TAGS =
    /^(?:table|caption|thead|tbody|tfoot|tr|th|td|a|abbr|b|strong|i|em|u|s|del|ins|small|sub|sup|span|div|br|p|ul|ol|li|code|pre|time|data|ruby|rt|img|input|select|option|textarea)$/;
  const ATTRIBUTES =
    /^(?:colspan|rowspan|scope|class|role|lang|dir|hidden|bgcolor|alt|datetime|value|type|checked|selected|aria-(?:hidden|label)|sorttable_customkey|data-(?!ue-)[\w-]+)$/;
  const DROPPED = 'script,style,template,noscript,[data-ue-added]';

  function copyStyles({ style }, copy) {
    if (!style) return;
    if (/^(?:bold|[7-9]00)/.test(style.fontWeight)) copy.style.fontWeight = 'bold';
    if (style.display === 'none') copy.style.display = 'none';
    if (style.visibility === 'hidden') copy.style.visibility = 'hidden';
    if (style.textDecoration.includes('line-through')) copy.style.textDecoration = 'line-through';
    // A fill may be all that marks a header. The demo's styles keep it from being drawn.
    if (style.backgroundColor) copy.setAttribute('bgcolor', style.backgroundColor);
  }

  function safeCopy(node) {
    if (node.nodeType === Node.TEXT_NODE) return [node.data];
    if (node.nodeType !== Node.ELEMENT_NODE || node.matches(DROPPED)) return [];
    const children = [...node.childNodes].flatMap(safeCopy);
    if (!TAGS.test(node.localName)) return children;
    const copy = document.createElement(node.localName);
    for (const { name, value } of node.attributes)
      if (ATTRIBUTES.test(name)) copy.setAttribute(name, value);
    copyStyles(node, copy);
    if (node.matches('a[href]')) copy.href = '#values';
    if (node.matches('input,select,textarea')) copy.disabled = true;
    copy.append(...children);
    return [copy];
  }

  /** Nothing if the markup has no table. */
  return (html) => {
    if (!/<t[dh][\s>]/i.test(html)) return;
    const whole = /<table[\s>]/i.test(html) ? html : `<table>${html}</table>`;
    const table = new DOMParser().parseFromString(whole, 'text/html').querySelector('table');
    return table ? safeCopy(table)[0] : undefined;
  };
})();
