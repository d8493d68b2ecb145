// Measures the speed targets as ratios in one run, and exits with 1 if one is missed.
// Arguments name the groups to run, of those at the end of this file.
// PYTHON names an interpreter that can import NodePy; PYTHONPATH is passed on to it.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { catalogueNames, loadScheme, order } from '../dist/lib/node.js';
import { chromiumPath } from '../scripts/chromium.js';
import { denseDirk, tablesInC } from './inputs.js';
import { answerTime } from './page.js';
import { pdeRows } from './pde.js';
import { median, timeAgainstBare, timeNode, timePython, timeTogether } from './timing.js';

const path = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url));
const rkproof = (args, runs) => timeNode([path('dist/bin/rkproof.js'), ...args], runs);

const scratch = mkdtempSync(join(tmpdir(), 'rkproof-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

function saved(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

function row(work, figure, relation, target, detail) {
  const isMet = relation === '≤' ? figure <= target : figure >= target;
  if (!isMet) process.exitCode = 1;
  const cells = [
    work.padEnd(52),
    figure.toFixed(1).padStart(7),
    `${relation} ${target}`.padEnd(6),
    isMet ? 'met   ' : 'MISSED',
    detail,
  ];
  console.log(cells.join('  '));
}

const seconds = (s) => (s < 0.1 ? `${(1000 * s).toPrecision(2)} ms` : `${s.toPrecision(3)} s`);

function against(work, args, runs, target) {
  const own = timeAgainstBare([path('dist/bin/rkproof.js'), ...args], runs);
  row(`${work}, times node -e 0`, own.ratio, '≤', target, `${seconds(own.seconds)} and ${seconds(own.bare)}`);
  return own;
}

function checks() {
  against('check imex-sa3', ['check', 'imex-sa3'], 15, 4);
  row(
    'check feagin14, megabytes',
    against('check feagin14', ['check', path('bench/feagin14.yaml')], 5, 60).megabytes,
    '≤',
    400,
    '',
  );
  against('the whole catalogue', ['check', ...catalogueNames()], 5, 50);
  against('a dense DIRK of 64 stages', ['check', saved('dirk.yaml', denseDirk(64))], 5, 25);
}

/** From a scheme that was just read, so that its values are found anew each time. */
function secondsForOrder(name, expected) {
  const times = Array.from({ length: 15 }, () => {
    const scheme = loadScheme(name);
    const began = performance.now();
    if (order(scheme).order !== expected) throw new Error(`${name} is not of order ${expected}`);
    return (performance.now() - began) / 1000;
  });
  return median(times);
}

function againstNodePy() {
  if (!timePython('import nodepy', 1)) {
    console.log('NodePy: not compared, since Python cannot import it. Set PYTHON or PYTHONPATH.');
    return;
  }
  const program = (name) =>
    `import time; from nodepy import rk; m = rk.loadRKM('${name}'); t = time.perf_counter(); p = m.order(mode='exact'); print(p, time.perf_counter() - t)`;
  for (const [ours, theirs] of Object.entries({
    gauss3: 'GL3',
    'radau-iia3': 'RadauIIA3',
    'prince-dormand8': 'PD8',
  })) {
    const peer = timePython(program(theirs), 3);
    const printed = peer.outputs.map((output) => output.split(' ').map(Number));
    const [own, other] = [secondsForOrder(ours, printed[0][0]), median(printed.map(([, time]) => time))];
    row(
      `order of ${ours}, times as fast as NodePy`,
      other / own,
      '≥',
      100,
      `${seconds(own)} and ${seconds(other)}`,
    );
    if (ours !== 'gauss3') continue;
    const whole = rkproof(['check', ours], 15).seconds;
    row(
      `check ${ours}, times as fast as Python with NodePy`,
      peer.seconds / whole,
      '≥',
      15,
      `${seconds(whole)} and ${seconds(peer.seconds)}`,
    );
  }
}

function tenfold(work, [small, large]) {
  row(
    `ten times the ${work}, times the time`,
    large.seconds / small.seconds,
    '≤',
    12,
    `${seconds(small.seconds)} and ${seconds(large.seconds)}`,
  );
  const memory = `${small.megabytes.toFixed(0)} MB and ${large.megabytes.toFixed(0)} MB`;
  row(`ten times the ${work}, times the memory`, large.megabytes / small.megabytes, '≤', 12, memory);
}

function scaling() {
  const checkCopies = (count) => {
    const folder = join(scratch, String(count));
    mkdirSync(folder);
    for (let k = 0; k < count; k++) copyFileSync(path('schemes/imex-sa3.yaml'), join(folder, `${k}.yaml`));
    return rkproof(['check', folder], 3);
  };
  tenfold('files', [200, 2000].map(checkCopies));
  // The two coarse runs give the rate, since the fine one is at rounding level.
  tenfold(
    'steps',
    [5000, 50_000].map((steps) => rkproof(['converge', 'imex-sa3', '--steps', `32,64,${steps}`], 3)),
  );
}

function code() {
  const [few, many] = [54, 540].map((count) => {
    const args = ['check', saved(`tables${count}.def`, tablesInC(count)), '--strict', '--format', 'github'];
    const timed = count === 54 ? against('54 tables in C', args, 5, 60) : rkproof(args, 3);
    if (!timed.output.includes(`${count} schemes checked`))
      throw new Error(`not all ${count} tables were read`);
    return timed;
  });
  tenfold('tables in C', [few, many]);
}

async function page() {
  if (!chromiumPath())
    return console.log('The page: not measured, since Chromium was not found. Set CHROMIUM.');
  const file = path('dist/bin/page.html');
  row(
    'the page on imex-sa3, milliseconds from the last key',
    await answerTime(file, 'imex-sa3'),
    '≤',
    300,
    '',
  );
}

/** What a second thread could gain at best: each half has a process of its own, and no result is passed on. */
async function secondCore() {
  const check = (names) => [path('dist/bin/rkproof.js'), 'check', ...names];
  const halves = [0, 1].map((half) => catalogueNames().filter((_, k) => k % 2 === half));
  const [one, two] = [
    await timeTogether([check(halves.flat())], 5),
    await timeTogether(halves.map(check), 5),
  ];
  console.log(`\nThe catalogue in two processes is ${(one / two).toFixed(2)} times as fast as in one.`);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}\n`);
const GROUPS = {
  checks,
  code,
  burgers: () => pdeRows(path('dist/bin/rkproof.js')).forEach((cells) => row(...cells)),
  page,
  nodepy: againstNodePy,
  scaling,
  cores: secondCore,
};
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS)) {
  if (!Object.hasOwn(GROUPS, name)) throw new Error(`the groups are ${Object.keys(GROUPS).join(', ')}`);
  await GROUPS[name]();
}
