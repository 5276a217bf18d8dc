import footnotes from 'markdown-it-footnote';

export default {
  title: 'The wood',
  markdown: { config: (markdown) => markdown.use(footnotes) },
  themeConfig: {
    externalLinkIcon: true,
    sidebar: [
      { text: 'First', link: '/' },
      { text: 'Second', link: '/second' },
    ],
  },
  head: [
    [
      'script',
      {
        src: '/unobtrusive/auto.js',
        defer: '',
        'data-scope': '.vp-doc',
        'data-use': 'sort tooltips links search footnotes pictures responsive',
        'data-min-rows': '5',
      },
    ],
  ],
};
