import { expose } from 'comlink';
import { createWorker } from '../worker';
import { blobStore } from './store';

expose(createWorker(blobStore));
