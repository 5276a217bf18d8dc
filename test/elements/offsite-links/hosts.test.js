import { expect } from '@open-wc/testing';
import { isOffsite, parseHosts } from '../../../src/elements/offsite-links/hosts.ts';
import { fc, forAll } from '../../support/property.js';

const PAGE = new URL('https://www.site.example/a/');
const leaves = (address, list = '') =>
  isOffsite(new URL(address, PAGE), PAGE, parseHosts(list).hosts);

describe('judging an address', () => {
  for (const [address, list, expected] of [
    ['b?next=https://other.example', '', false],
    ['http://SITE.example:8080/', '', false],
    ['//site.example./', '', false],
    ['https://blog.site.example', '', true],
    ['https://site.example.other.example', '', true],
    ['https://site.example@other.example', '', true],
    ['https://notsite.example', '', true],
    ['\\\\other.example', '', true],
    ['https://cdn.example', 'CDN.example:443', false],
    ['https://a.cdn.example', 'cdn.example', true],
    ['https://a.b.cdn.example', 'x.example, *.cdn.example', false],
    ['https://cdn.example', '*.cdn.example', false],
    ['https://mycdn.example', '*.cdn.example', true],
    ['https://xn--bcher-kva.example', 'https://bücher.example/', false],
    ['https://constructor', '__proto__', true],
  ]) {
    it(`${address} ${expected ? 'leaves' : 'stays'}${list && `, given ${list}`}`, () => {
      expect(leaves(address, list)).to.equal(expected);
    });
  }

  it('goes by the host alone, on dot boundaries', () => {
    const label = fc.stringMatching(/^[a-v]{1,8}$/);
    forAll(label, label, fc.webPath(), (a, b, path) => {
      expect(leaves(`http://site.example${path}`)).to.equal(false);
      expect(leaves(`https://${a}.${b}.test${path}#site.example`)).to.equal(true);
      expect(leaves(`https://${a}.${b}.test`, `*.${b}.test`)).to.equal(false);
      expect(leaves(`https://${a}${b}.test`, `*.${b}.test`)).to.equal(true);
    });
  });

  it('accounts for every entry of any list, and never throws', () => {
    forAll(
      fc.oneof(
        fc.string({ unit: 'binary' }),
        fc.string({ unit: fc.constantFrom(...'a.*:/@[], %') }),
      ),
      (list) => {
        const { hosts, rejected } = parseHosts(list);
        expect(hosts.length + rejected.length).to.equal(
          list.split(/[\s,]+/).filter(Boolean).length,
        );
      },
    );
  });
});
