// Serves gzip over HTTP/2, as a real host does. Browsers speak HTTP/2 only with a certificate.
import { execFileSync } from 'node:child_process';
import { createHash, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createSecureServer } from 'node:http2';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { TYPES } from '../../scripts/browser.mjs';
import { requireProgram } from '../../scripts/programs.mjs';

function throwawayCertificate() {
  const openssl = requireProgram({
    title: 'OpenSSL',
    variable: 'OPENSSL_PATH',
    names: ['openssl'],
    packages: ['openssl'],
  });
  const folder = mkdtempSync(join(tmpdir(), 'phone-'));
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=127.0.0.1';
  try {
    execFileSync(openssl, `${request} -keyout key -out cert`.split(' '), {
      cwd: folder,
      stdio: 'pipe',
    });
    return { key: readFileSync(join(folder, 'key')), cert: readFileSync(join(folder, 'cert')) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Serves `files` (path to content). Chromium trusts the server when it is given `trustArgument`. */
export async function serveSecurely(files) {
  const zipped = new Map(
    Object.entries(files).map(([path, content]) => [path, gzipSync(content, { level: 9 })]),
  );
  const certificate = throwawayCertificate();
  const server = createSecureServer(certificate, ({ url }, response) => {
    const { pathname } = new URL(url, 'https://localhost');
    if (!zipped.has(pathname)) return response.writeHead(404).end();
    response.writeHead(200, {
      'content-type': TYPES[extname(pathname)] ?? 'text/html; charset=utf-8',
      'content-encoding': 'gzip',
      'cache-control': 'max-age=3600',
    });
    response.end(zipped.get(pathname));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const { publicKey } = new X509Certificate(certificate.cert);
  const hash = createHash('sha256').update(publicKey.export({ type: 'spki', format: 'der' }));
  return {
    origin: `https://127.0.0.1:${server.address().port}`,
    // Merely ignoring the certificate's error would turn the cache off, and so fetching ahead.
    trustArgument: `--ignore-certificate-errors-spki-list=${hash.digest('base64')}`,
    close: () => server.close(),
  };
}
