import { build } from 'vite';

await build({ configFile: 'vite.cli.config.ts', logLevel: 'warn' });
await build({ logLevel: 'warn' });
console.log('Built the page in dist/ and the command in dist-cli/.');
