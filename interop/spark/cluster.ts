import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pythonBin, pythonEnv } from '../python';

/** Resolves with the match once a process has written it. Its streams keep being drained. */
export function heard(child: ChildProcess, pattern: RegExp) {
  return new Promise<RegExpExecArray>((resolve, reject) => {
    let text = '';
    for (const stream of [child.stdout!, child.stderr!]) {
      stream.on('data', (more) => {
        const found = pattern.exec((text = text.slice(-5000) + more));
        if (found) resolve(found);
      });
    }
    child.on('close', () => reject(new Error(`It ended without ${pattern}:\n${text}`)));
  });
}

/** A standalone master and two workers of one core each, all on loopback. */
export function standaloneCluster(folder: string) {
  const children: ChildProcess[] = [];
  function start(name: string, ...args: string[]) {
    const env = {
      ...process.env,
      ...pythonEnv,
      SPARK_LOCAL_IP: '127.0.0.1',
      SPARK_LOCAL_DIRS: folder,
      SPARK_SCALA_VERSION: '2.13',
      SPARK_DAEMON_JAVA_OPTS: '-Dspark.master.rest.enabled=false',
      JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC',
    };
    const common = ['--host', '127.0.0.1', '--port', '0', '--webui-port', '0'];
    const command = [`org.apache.spark.deploy.${name}`, ...common, ...args];
    children.push(spawn(join(pythonBin, 'spark-class'), command, { env, detached: true }));
    return children.at(-1)!;
  }
  return {
    async start() {
      const master = start('master.Master');
      const [url] = await heard(master, /spark:\/\/127\.0\.0\.1:\d+(?=\s)/);
      const workers = [0, 1].map((n) =>
        start('worker.Worker', '-c', '1', '-m', '1g', '-d', join(folder, `worker-${n}`), url),
      );
      await Promise.all(workers.map((worker) => heard(worker, /Successfully registered/)));
      return { url, workers };
    },
    async stop() {
      const running = children.filter(
        ({ exitCode, signalCode }) => exitCode === null && !signalCode,
      );
      for (const { pid } of running) process.kill(-pid!, 'SIGKILL');
      await Promise.all(running.map((child) => once(child, 'exit')));
    },
  };
}
