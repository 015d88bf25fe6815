import { parentPort, workerData } from 'node:worker_threads';
import { expose } from 'comlink';
import { createWorker } from '../worker';
import { endpointOf } from './endpoint';
import { diskStore } from './store';

if (parentPort) expose(createWorker(diskStore(workerData as string)), endpointOf(parentPort));
