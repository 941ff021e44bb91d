// The two forms in which Hidra is built: a site that works offline, and one self-contained file.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin, type PluginOption, type Rolldown } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { TARGETS } from './floor.js';

export const SINGLE_FILE_MODE = 'single-file';

const root = new URL('..', import.meta.url);
const read = (path: string) => readFileSync(new URL(path, root), 'utf8');

/** Vite leaves a page's icon as a link, however small it is. */
const inlineIcon: Plugin = {
  name: 'inline-icon',
  transformIndexHtml: {
    order: 'pre',
    handler: (html) =>
      html.replace(
        /href="\/([^"]+\.svg)"/,
        (_, path) => `href="data:image/svg+xml,${encodeURIComponent(read(path))}"`,
      ),
  },
};

/**
 * Goes to the route that a copy of the file was made for, unless the address names another. Once
 * parsed, and before any module has run, it also keeps the document from which copies are made.
 */
const FOLLOW_ROUTE = `(function () {
  var route = document.querySelector('meta[name=hidra-route]').content;
  if (route && !location.hash) {
    try { history.replaceState(null, '', route); } catch (error) { location.hash = route; }
  }
  document.addEventListener('readystatechange', function () {
    window.hidraAsOpened = window.hidraAsOpened || document.cloneNode(true);
  });
})();`;

/** `src/classroom/delivery/file.ts` fills it in. */
const addRoute: Plugin = {
  name: 'add-route',
  transformIndexHtml: (html) =>
    html.replace(
      '</title>',
      `$&<meta name="hidra-route" content=""><script>${FOLLOW_ROUTE}</script>`,
    ),
};

export const singleFile = (): PluginOption => [inlineIcon, addRoute, viteSingleFile()];

/** Vite lists the licences of the page's code, but not those of its fonts or its service worker. */
function otherLicences() {
  const { devDependencies } = JSON.parse(read('package.json'));
  return Object.keys(devDependencies)
    .filter((name) => /^(@fontsource|workbox)/.test(name))
    .map((name) => `## ${name}\n\n${read(`node_modules/${name}/LICENSE`)}`);
}

/** Adds `hidra.html` to the site. It travels alone, so it carries the licences inside it. */
const addSingleFile: Plugin = {
  name: 'add-single-file',
  apply: 'build',
  async generateBundle() {
    const { output } = (await build({
      configFile: this.environment.config.configFile,
      mode: SINGLE_FILE_MODE,
      logLevel: 'warn',
      publicDir: false,
      build: { write: false, license: { fileName: 'licences.txt' } },
    })) as Rolldown.RolldownOutput;
    const {
      'index.html': page,
      'licences.txt': bundled,
      ...outside
    } = Object.fromEntries(
      output.map((file) => [file.fileName, file.type === 'asset' ? file.source : file.code]),
    );
    const strays = Object.keys(outside);
    if (strays.length) this.error(`hidra.html would depend on other files: ${strays.join(', ')}`);
    const licences = [`# Hidra\n\n${read('LICENSE')}`, bundled, ...otherLicences()].join('\n');
    const source = `${page}<!--\n${licences.replace(/--!?>/g, '')}-->\n`;
    this.emitFile({ type: 'asset', fileName: 'hidra.html', source });
    this.emitFile({ type: 'asset', fileName: 'licences.txt', source: licences });
  },
};

/** The single file has no use for these, and could not load them. */
const addInstallTags: Plugin = {
  name: 'add-install-tags',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'link', attrs: { rel: 'manifest', href: './manifest.webmanifest' }, injectTo: 'head' },
    { tag: 'link', attrs: { rel: 'apple-touch-icon', href: './icon-full.png' }, injectTo: 'head' },
  ],
};

/** `hidra.html` is as large as all the rest, and of no use on a student's phone. */
const NOT_STORED = ['sw.js', 'hidra.html'];

/** Writes `sw.js`, which lists the files to store with their hashes, and so changes when they do. */
const addServiceWorker: Plugin = {
  name: 'add-service-worker',
  apply: 'build',
  async writeBundle({ dir }) {
    const files = readdirSync(dir!, { recursive: true, encoding: 'utf8' })
      .filter((path) => !NOT_STORED.includes(path) && statSync(join(dir!, path)).isFile())
      .sort()
      .map((path) => ({
        url: path.replaceAll(sep, '/'),
        // An asset has its hash in its name, so the copy that the page has just fetched will do.
        revision: path.startsWith(`assets${sep}`)
          ? null
          : createHash('sha256')
              .update(readFileSync(join(dir!, path)))
              .digest('hex'),
      }));
    const entry = fileURLToPath(new URL('src/app/serviceWorker.ts', root));
    await build({
      configFile: false,
      logLevel: 'warn',
      publicDir: false,
      define: { SITE_FILES: JSON.stringify(files), 'process.env.NODE_ENV': '"production"' },
      build: {
        target: TARGETS,
        outDir: dir,
        emptyOutDir: false,
        lib: { entry, formats: ['iife'], name: 'hidra', fileName: () => 'sw.js' },
      },
    });
  },
};

export const offlineSite = (): PluginOption => [addSingleFile, addInstallTags, addServiceWorker];
