import { describeFunctions, prepare, type Library } from '../functions/index.ts';
import { createApp } from './app.ts';
import { LaneWorkflow } from './jobs/workflow.ts';

export { JobStore } from './jobs/store.ts';

const library: Library = { prepare, describeFunctions };

export class JobWorkflow extends LaneWorkflow {
  protected readonly library = library;
}

export default createApp(library);
