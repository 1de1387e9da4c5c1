/** The real Worker, with the test functions beside the real ones. */
import { createLibrary } from '../../../worker/functions/library.ts';
import { DEFINITIONS } from '../../../worker/functions/registry.ts';
import { createApp } from '../../../worker/http/app.ts';
import { LaneWorkflow } from '../../../worker/http/jobs/workflow.ts';
import { TEST_FUNCTIONS } from './functions.ts';

export { JobStore } from '../../../worker/http/jobs/store.ts';

export const library = createLibrary([...DEFINITIONS, ...TEST_FUNCTIONS]);

export class JobWorkflow extends LaneWorkflow {
  protected readonly library = library;
}

export default createApp(library);
