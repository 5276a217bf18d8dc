export default {
  title: 'The wood',
  url: 'https://wood.example',
  baseUrl: '/',
  trailingSlash: true,
  presets: [['classic', { docs: { routeBasePath: '/' }, blog: false }]],
  themeConfig: { colorMode: { respectPrefersColorScheme: true }, navbar: { title: 'The wood' } },
  scripts: [
    {
      src: '/unobtrusive/auto.js',
      defer: true,
      'data-scope': '.markdown',
      'data-use': 'sort tooltips links search footnotes pictures responsive',
      'data-min-rows': '5',
    },
  ],
};
