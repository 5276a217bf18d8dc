import { expect } from '@open-wc/testing';
import { deleteCookie, getCookie, setCookie } from '../../src/toolkit.ts';
import { fc, forAll } from '../support/property.js';

const written = (options) => {
  const document = {};
  setCookie('a', 'b', { ...options, document });
  return document.cookie;
};

describe('cookies', () => {
  it('keep any name and value, and match only their own name', () => {
    forAll(
      fc.string({ unit: 'grapheme', minLength: 1 }),
      fc.string({ unit: 'grapheme' }),
      (name, value) => {
        setCookie(name, value);
        expect([getCookie(name), getCookie(`${name}.*`)]).to.eql([value, undefined]);
        deleteCookie(name);
        expect(getCookie(name)).to.equal(undefined);
      },
    );
  });

  it('are replaced and deleted under the spelling that another script gave their name', () => {
    document.cookie = 'cart[id]=7; path=/';
    setCookie('cart[id]', '8');
    expect(getCookie('cart[id]')).to.equal('8');
    document.cookie = 'cart%5bid%5d=9; path=/';
    deleteCookie('cart[id]');
    expect(document.cookie).not.to.contain('cart');
  });

  it('go when their expiry is past', () => {
    for (const expires of [-5, new Date(0)]) {
      setCookie('old', '1', { expires: 60 });
      setCookie('old', '1', { expires });
      expect(getCookie('old')).to.equal(undefined);
    }
  });

  it('carry their options', () => {
    expect(written({ expires: 0 })).to.equal('a=b; path=/');
    expect(written({ expires: 90, path: '/x', domain: 'a.example', sameSite: 'none' })).to.equal(
      'a=b; path=/x; domain=a.example; sameSite=none; max-age=90; secure',
    );
  });

  it('are read beside another script’s malformed ones', () => {
    const document = { cookie: '%E0%A4=%; bare; a=1=2' };
    expect([getCookie('a', { document }), getCookie('%E0%A4', { document })]).to.eql(['1=2', '%']);
  });

  it('name the cause when they can’t be stored', () => {
    expect(() => setCookie('big', 'é'.repeat(700))).to.throw(/"big".*too large/);
    expect(() => written({ path: '/; domain=x' })).to.throw(/path holds a semicolon/);
    expect(() => written({ expires: new Date('never') })).to.throw(/expires/);
  });
});
