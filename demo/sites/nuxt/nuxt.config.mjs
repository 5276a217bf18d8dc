export default {
  compatibilityDate: '2025-07-15',
  telemetry: false,
  vue: { compilerOptions: { isCustomElement: (tag) => tag.endsWith('-table') } },
  nitro: {
    output: { publicDir: '_site' },
    prerender: {
      routes: ['/include/first', '/include/second', '/import/first', '/import/second'],
      ignore: [/^\/$/],
      failOnError: false,
    },
  },
};
