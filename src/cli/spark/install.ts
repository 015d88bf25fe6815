import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { InputError } from '../../engine/errors';

export const INSTALL_JAVA =
  'Install Java 17 or 21 (on Debian or Ubuntu: apt install openjdk-17-jre-headless), or set JAVA_HOME to it.';
const INSTALL_SPARK = 'Install Spark with: pip install "pyspark>=4", or set SPARK_HOME to Spark 4.';

export interface Installation {
  submit: string;
  /** Variables that it needs. */
  env: NodeJS.ProcessEnv;
}

function onPath(program: string, env: NodeJS.ProcessEnv): string | undefined {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, program)).find(existsSync);
}

/** pip may put `spark-submit` in a folder that is not on the PATH. Its Python knows where. */
async function insidePython(env: NodeJS.ProcessEnv): Promise<Installation | undefined> {
  const python = env.PYSPARK_PYTHON ?? onPath('python3', env);
  if (!python) return undefined;
  const where = 'import importlib.util; print(importlib.util.find_spec("pyspark").origin)';
  const found = await promisify(execFile)(python, ['-c', where], { env }).catch(() => undefined);
  if (!found) return undefined;
  const home = dirname(found.stdout.trim());
  return {
    submit: join(home, 'bin', 'spark-submit'),
    env: { SPARK_HOME: home, PYSPARK_PYTHON: python },
  };
}

/** Finds `spark-submit` and makes sure of Java, or says what to install. */
export async function findSpark(env = process.env): Promise<Installation> {
  if (process.platform === 'win32') {
    const remedy = 'Run it in WSL, or download the job from the page and submit that.';
    throw new InputError({ cause: '--engine spark does not run on Windows.', remedy });
  }
  const inHome = env.SPARK_HOME && join(env.SPARK_HOME, 'bin', 'spark-submit');
  const submit = inHome || onPath('spark-submit', env);
  const spark = submit ? { submit, env: {} } : await insidePython(env);
  const java = env.JAVA_HOME ? join(env.JAVA_HOME, 'bin', 'java') : onPath('java', env);
  const missing = [
    ...(spark && existsSync(spark.submit) ? [] : [['Apache Spark', INSTALL_SPARK]]),
    ...(java && existsSync(java) ? [] : [['Java', INSTALL_JAVA]]),
  ];
  if (missing.length === 0) return spark as Installation;
  throw new InputError({
    cause: `--engine spark needs ${missing.map(([name]) => name).join(' and ')}, which could not be found.`,
    remedy: missing.map(([, remedy]) => remedy).join(' '),
  });
}
