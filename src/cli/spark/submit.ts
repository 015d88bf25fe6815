import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { InputError } from '../../engine/errors';
import { printable, type Reporter } from '../reporter';
import { INSTALL_JAVA, type Installation } from './install';

export interface Submission {
  spark: Installation;
  master: string;
  /** The job's file and its arguments. */
  args: string[];
  /** A folder for Spark's own temporary files. */
  temporary: string;
  /** The size of the input, where it is known. */
  bytes?: number;
}

/** The job ran, and said why it stopped. */
export class JobFailure extends InputError {
  constructor(readonly reason: string) {
    const remedy = 'Set SKYSIFT_DEBUG=1 to see the log of Spark.';
    super({ cause: `The Spark job failed: ${reason.replace(/\.?$/, '.')}`, remedy });
  }
}

const SMALL_INPUT_BYTES = 16 << 20;
const KEPT_LOG_LINES = 400;
/** Spark's own progress bar, as in `[Stage 3:====>   (2 + 2) / 8]`. */
const STAGE = /\[Stage (\d+):[^(]*\((\d+) \+ -?\d+\) \/ (\d+)\]/;

const isLocalMaster = (master: string): boolean => /^local($|\[|-cluster)/.test(master);

function settingsOf({ master, temporary, bytes = Infinity }: Submission): string[] {
  const local = {
    'spark.ui.enabled': false,
    'spark.local.dir': temporary,
  };
  // With little to scan, the time goes to the JVM's optimising compiler and to planning.
  const brief = {
    'spark.driver.extraJavaOptions': '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC',
    'spark.sql.shuffle.partitions': 2,
    'spark.sql.adaptive.enabled': false,
  };
  const loopback = { 'spark.driver.host': '127.0.0.1', 'spark.driver.bindAddress': '127.0.0.1' };
  const settings = {
    'spark.ui.showConsoleProgress': true,
    'spark.log.level': 'WARN',
    ...(isLocalMaster(master) && local),
    ...(isOnThisMachine(master) && bytes < SMALL_INPUT_BYTES && brief),
    ...(isOnThisMachine(master) && loopback),
  };
  return Object.entries(settings).flatMap(([key, value]) => ['--conf', `${key}=${value}`]);
}

export function isOnThisMachine(master: string): boolean {
  return isLocalMaster(master) || /^spark:\/\/(127\.0\.0\.1|localhost):\d+$/.test(master);
}

/** Why Spark ended before the job could say anything: the last line that reads like a cause. */
export function launchFailure(log: readonly string[], status: string): InputError {
  if (log.some((line) => /UnsupportedClassVersionError|Unable to locate a Java/.test(line))) {
    return new InputError({ cause: 'Spark 4 needs Java 17 or later.', remedy: INSTALL_JAVA });
  }
  const said = log.filter((line) => /^\S/.test(line));
  const cause = said.findLast((line) => /error|exception/i.test(line)) ?? said.at(-1);
  return new JobFailure(cause?.slice(0, 500) ?? `spark-submit ended with ${status}`);
}

/** Runs a job to its end, passing on its progress and notices. It stops when this process does. */
export async function submit(submission: Submission, reporter: Reporter): Promise<void> {
  const { spark, master, args } = submission;
  const loopback = isOnThisMachine(master) && { SPARK_LOCAL_IP: '127.0.0.1' };
  // A group of its own lets one signal reach the shell, the JVM and their Python processes.
  const child = spawn(spark.submit, ['--master', master, ...settingsOf(submission), ...args], {
    env: { ...loopback, ...process.env, ...spark.env, PYTHONUTF8: '1' },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
  });
  const stop = (): void => {
    try {
      // A cluster must be told. A local JVM has nothing to save, and its files are removed next.
      process.kill(-(child.pid as number), isLocalMaster(master) ? 'SIGKILL' : 'SIGTERM');
    } catch {
      // It has ended already.
    }
  };
  process.prependOnceListener('exit', stop);

  const log: string[] = [];
  let [running, failure] = ['', ''];
  const startMs = performance.now();
  const tell = (text: string): void => {
    reporter.clear();
    process.stderr.write(`spark: ${printable(text)}\n`);
  };
  function hear(line: string): void {
    const [, kind, text] = /^(notice|running|done|error): (.*)/.exec(line) ?? [];
    const [, stage, done, tasks] = STAGE.exec(line) ?? [];
    if (stage) reporter.progress({ stage: `${running}, stage ${stage}`, share: +done / +tasks });
    if (!stage && line.trim() && log.push(line) > KEPT_LOG_LINES) log.shift();
    if (process.env.SKYSIFT_DEBUG && !stage) process.stderr.write(`${printable(line)}\n`);
    if (line.includes('has not accepted any resources')) tell('waiting for free workers');
    if (kind === 'notice') reporter.notices([{ message: text }]);
    if (kind === 'error') failure = text;
    if (kind === 'done') tell(text);
    if (kind !== 'running') return;
    if (!running) tell(`started in ${((performance.now() - startMs) / 1000).toFixed(1)} s`);
    running = text;
  }
  tell(`starting on ${master}`);
  for (const input of [child.stdout, child.stderr]) createInterface({ input }).on('line', hear);
  try {
    const [code, signal] = await once(child, 'close');
    if (failure) throw new JobFailure(failure);
    if (code !== 0) throw launchFailure(log, signal ?? `status ${code}`);
  } finally {
    stop();
    process.off('exit', stop);
  }
}
