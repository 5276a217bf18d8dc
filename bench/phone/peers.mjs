// What a site would use in our place, joined into one minified script and one sheet for each page.
import { buildSync } from 'esbuild';

// None of the peers marks off-site links or gives titles a tab stop, so a few lines do.
const PROSE = {
  script: `
    import tippy from 'tippy.js';
    import { littlefoot } from 'littlefoot';
    import GLightbox from 'glightbox';
    for (const link of document.querySelectorAll('main a[href]')) {
      if (link.host !== location.host) Object.assign(link, { target: '_blank', rel: 'noopener' });
    }
    for (const element of document.querySelectorAll('main [title]')) {
      tippy(element, { content: element.title });
      element.removeAttribute('title');
      if (element.tabIndex < 0) element.tabIndex = 0;
    }
    littlefoot();
    GLightbox({ selector: 'main figure a', type: 'image' });`,
  sheet: `
    @import 'tippy.js/dist/tippy.css';
    @import 'littlefoot/dist/littlefoot.css';
    @import 'glightbox/dist/css/glightbox.css';
    main a[target]::after { content: '↗'; }`,
};

const PEERS = {
  prose: PROSE,
  table: {
    // The plugin for numbers looks for a global, which must be set before it runs.
    script: `${PROSE.script}
      window.Tablesort = require('tablesort');
      require('./node_modules/tablesort/src/sorts/tablesort.number.js');
      new Tablesort(document.querySelector('table'));`,
    sheet: `@import './node_modules/tablesort/tablesort.css'; ${PROSE.sheet}`,
  },
  data: {
    script: `
      import DataTable from 'datatables.net';
      import 'datatables.net-columncontrol';
      import 'datatables.net-responsive';
      new DataTable('table', {
        pageLength: 25,
        order: [],
        responsive: true,
        columnDefs: [{ targets: [2, 3], columnControl: [['searchList']] }],
      });`,
    sheet: `
      @import 'datatables.net-dt/css/dataTables.dataTables.css';
      @import 'datatables.net-columncontrol-dt/css/columnControl.dataTables.css';
      @import 'datatables.net-responsive-dt/css/responsive.dataTables.css';`,
  },
};

const bundle = (contents, loader) =>
  buildSync({
    stdin: { contents, loader, resolveDir: '.' },
    bundle: true,
    minify: true,
    legalComments: 'none',
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  }).outputFiles[0].text;

/** The files that one page's peers need, by path, and the tags that ask for them. */
export const buildPeers = (name) => ({
  files: {
    [`/peers/${name}.js`]: bundle(PEERS[name].script, 'js'),
    [`/peers/${name}.css`]: bundle(PEERS[name].sheet, 'css'),
  },
  tags: `<link rel="stylesheet" href="/peers/${name}.css"><script src="/peers/${name}.js" defer></script>`,
});
