// Installs and builds whatever is missing. It runs before anything is installed, so it is plain
// JavaScript, typed in comments.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const BUILT = ['dist/index.html', 'dist-cli/skysift.js'];
const SOURCES = ['src', 'public', 'tooling', 'index.html', 'package-lock.json'];

/** @type {(path: string) => any} */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** @type {(command: string) => void} */
function run(command) {
  // npm hands its own flags down to scripts, and `install -g` or `pack --dry-run` must not reach these.
  const inherited = /^npm_config_(global|location|prefix|dry_run|json|omit)$/i;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !inherited.test(name)),
  );
  // Standard output is left to npm, whose `pack` prints the tarball's name there.
  const { status } = spawnSync(command, { shell: true, env, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/** @type {() => boolean} */
function isInstalled() {
  const { packages } = readJson('package-lock.json');
  return Object.keys(packages[''].devDependencies).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return (
      existsSync(manifest) &&
      readJson(manifest).version === packages[`node_modules/${name}`].version
    );
  });
}

/** @type {(path: string) => number} */
function changedMs(path) {
  const found = statSync(path);
  const inner = found.isDirectory()
    ? readdirSync(path).map((name) => changedMs(join(path, name)))
    : [];
  return Math.max(found.mtimeMs, ...inner);
}

/** @type {() => boolean} */
function isBuilt() {
  const configs = readdirSync('.').filter((name) => /^vite\..*\.ts$/.test(name));
  const newest = Math.max(...[...SOURCES, ...configs].map(changedMs));
  return BUILT.every((path) => existsSync(path) && changedMs(path) >= newest);
}

if (!isInstalled())
  run('npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund');
if (!isBuilt()) run('npm run build');
