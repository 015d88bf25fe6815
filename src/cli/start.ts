import { startSpareThread } from '../workers/node/threads';

// A command and its input, as opposed to a flag or nothing at all, will need a worker.
if (process.argv.length > 3 && !process.argv[2].startsWith('-')) startSpareThread();
void import('./main');
