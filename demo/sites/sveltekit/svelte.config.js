import adapter from '@sveltejs/adapter-static';

const entries = ['/include/first/', '/import/first/'];

export default { kit: { adapter: adapter({ pages: '_site' }), prerender: { entries } } };
