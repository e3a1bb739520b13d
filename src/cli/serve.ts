import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener, type Server } from 'node:http';
import { extname, join, sep } from 'node:path';

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webmanifest': 'application/manifest+json',
};

/** Answers only for the files that are in `folder` now; a request's path is never joined to a folder. */
export function staticSite(folder: string): RequestListener {
  const files = new Map(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [`/${name.split(sep).join('/')}`, join(folder, name)]),
  );
  return (request, response) => {
    const [path] = (request.url ?? '/').split('?');
    const file = files.get(path === '/' ? '/index.html' : path);
    const notFound = (): unknown =>
      response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
    if (!file) return notFound();
    const type = MEDIA_TYPES[extname(file)] ?? 'application/octet-stream';
    const headers = {
      'content-type': type,
      'cache-control': 'no-cache',
      'x-content-type-options': 'nosniff',
      // A course page on another origin may load the element as a module.
      ...(path === '/jaggies-lab.js' && { 'access-control-allow-origin': '*' }),
    };
    readFile(file).then((body) => response.writeHead(200, headers).end(body), notFound);
  };
}

/** Serves on both loopback addresses, since a browser may take `localhost` for either. */
export async function serve(folder: string, port: number): Promise<Server[]> {
  const site = staticSite(folder);
  const servers: Server[] = [];
  for (const host of ['127.0.0.1', '::1']) {
    const server = createServer(site).listen(port, host);
    try {
      await once(server, 'listening');
      servers.push(server);
    } catch (error) {
      const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
      if (!taken && host === '::1') continue; // This machine has no IPv6.
      for (const started of servers) started.close();
      if (!taken) throw error;
      throw new Error(
        `port ${port} is in use. If Jaggies is already running, open http://localhost:${port}/; if not, stop the program that holds the port. Your pictures belong to this address, so Jaggies will not use another.`,
        { cause: error },
      );
    }
  }
  return servers;
}
