import type { ReactElement } from 'react';
import { useText } from '../kit/text';
import { formatMs } from './format';
import type { JobRecord } from './job-log';
import { durationMs } from './summary';
import { profilerMessages } from './messages';

interface JobListProps {
  jobs: JobRecord[];
  shown: JobRecord;
  onChoose(job: JobRecord): void;
}

export function JobList({ jobs, shown, onChoose }: JobListProps): ReactElement {
  const words = useText(profilerMessages);
  return (
    <ul className="profiler-jobs" aria-label={words.jobs}>
      {jobs.map((job) => (
        <li key={job.id}>
          <button type="button" aria-pressed={job === shown} onClick={() => onChoose(job)}>
            <span className="hint">{job.id}</span> <code>{job.kind}</code>{' '}
            <span className="hint">
              {job.outcome === 'done'
                ? formatMs(durationMs(job))
                : words.outcomes[job.outcome ?? 'running']}
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}
