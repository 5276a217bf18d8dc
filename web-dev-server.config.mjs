export default {
  middleware: [(context, next) => (context.path === '/' ? context.redirect('/demo/') : next())],
};
