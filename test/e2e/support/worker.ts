export { startWorker, type LocalWorker } from '../../../scripts/local-worker.ts';
