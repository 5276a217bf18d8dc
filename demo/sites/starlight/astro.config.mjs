import starlight from '@astrojs/starlight';

export default {
  integrations: [
    starlight({
      title: 'The wood',
      head: [
        {
          tag: 'script',
          attrs: {
            src: '/unobtrusive/auto.js',
            defer: true,
            'data-scope': '.sl-markdown-content',
            'data-use': 'sort tooltips links search footnotes pictures responsive',
            'data-min-rows': '5',
          },
        },
      ],
    }),
  ],
};
