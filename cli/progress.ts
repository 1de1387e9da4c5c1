import cliProgress from 'cli-progress';

/** A call that ends sooner than this shows no bar. */
const QUIET_MS = 500;
/** In a log there is no redrawing, so the bar is a line now and then. */
const LOG_EVERY_MS = 5000;

/** Runs the work with a progress bar on the standard error, so that the result can be piped. */
export async function withProgress<Result>(
  label: string,
  work: (report: (share: number) => void) => Promise<Result>,
): Promise<Result> {
  const bar = new cliProgress.SingleBar({
    format: `${label} [{bar}] {percentage}%  {duration_formatted}`,
    stream: process.stderr,
    clearOnComplete: true,
    linewrap: true,
    noTTYOutput: true,
    notTTYSchedule: LOG_EVERY_MS,
  });
  const showFrom = Date.now() + (process.stderr.isTTY ? QUIET_MS : LOG_EVERY_MS);
  try {
    return await work((share) => {
      if (bar.isActive) bar.update(share);
      else if (Date.now() >= showFrom) bar.start(1, share);
    });
  } finally {
    if (bar.isActive) bar.stop();
  }
}
