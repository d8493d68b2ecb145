import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';

/** Only PATH is set: a variable such as NODE_EXTRA_CA_CERTS slows a bare start, and would flatter every ratio. */
const { PATH, PYTHON = 'python3', PYTHONPATH } = process.env;

/** Loaded into one further run, which is not timed, to print its peak memory in kilobytes. */
const MEMORY_PROBE = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function timed(command, args, env, runs) {
  return Array.from({ length: runs }, () => {
    const began = performance.now();
    const result = spawnSync(command, args, { env, encoding: 'utf8', maxBuffer: 2 ** 28 });
    return { ...result, seconds: (performance.now() - began) / 1000 };
  });
}

function timedNode(args, runs) {
  const results = timed(process.execPath, args, { PATH }, runs);
  const failed = results.find(({ status }) => status !== 0);
  if (failed) throw new Error(`node ${args.join(' ')} failed:\n${failed.stdout}${failed.stderr}`);
  return results;
}

/** The median wall time of a whole Node process, and its peak memory. */
export function timeNode(args, runs) {
  const results = timedNode(args, runs);
  const [{ stderr }] = timed(process.execPath, ['--import', MEMORY_PROBE, ...args], { PATH }, 1);
  return {
    seconds: median(results.map(({ seconds }) => seconds)),
    output: results[0].stdout,
    megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024,
  };
}

/** The median ratio of a Node process to the bare starts on either side of it, since a machine's speed wanders. */
export function timeAgainstBare(args, runs) {
  const bareTimes = () => timedNode(['-e', '0'], 3).map(({ seconds }) => seconds);
  const own = timeNode(args, 1);
  let before = bareTimes();
  const pairs = Array.from({ length: runs }, () => {
    const [{ seconds }] = timedNode(args, 1);
    const bare = median([...before, ...(before = bareTimes())]);
    return { seconds, bare, ratio: seconds / bare };
  });
  const [seconds, bare, ratio] = ['seconds', 'bare', 'ratio'].map((key) =>
    median(pairs.map((pair) => pair[key])),
  );
  return { ...own, seconds, bare, ratio };
}

/** The median wall time until all of some Node processes, started together, have ended. */
export async function timeTogether(commands, runs) {
  const times = [];
  while (times.length < runs) {
    const began = performance.now();
    const children = commands.map((args) =>
      spawn(process.execPath, args, { env: { PATH }, stdio: 'ignore' }),
    );
    const ends = await Promise.all(children.map((child) => once(child, 'exit')));
    if (ends.some(([status]) => status !== 0)) throw new Error('a timed process failed');
    times.push((performance.now() - began) / 1000);
  }
  return median(times);
}

/** The median wall time of a Python program and what each run printed, or undefined if it fails. */
export function timePython(program, runs) {
  const results = timed(PYTHON, ['-c', program], { PATH, PYTHONPATH }, runs);
  if (results.some(({ status }) => status !== 0)) return undefined;
  return {
    seconds: median(results.map(({ seconds }) => seconds)),
    outputs: results.map(({ stdout }) => stdout),
  };
}
