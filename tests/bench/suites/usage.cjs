// Runs a command, and writes down its wall time, and the CPU time and peak memory of all its processes.
const { execFile, spawn } = require('node:child_process');
const { appendFileSync } = require('node:fs');

/** In kilobytes. */
function sizeOfTree(listing, root) {
  const all = listing
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const sizeOf = (id) =>
    all.reduce((sum, [own, parent, size]) => sum + (parent === id ? size + sizeOf(own) : 0), 0);
  return sizeOf(root);
}

const start = performance.now();
// The shell's `times` counts every process that has ended below it.
const shell = spawn('bash', ['-c', '"$@" >&2; times', 'bash', ...process.argv.slice(2)], {
  stdio: ['ignore', 'pipe', 'inherit'],
});

let peak = 0;
const sampler = setInterval(() => {
  execFile('ps', ['-A', '-o', 'pid=,ppid=,rss='], (_, listing) => {
    peak = Math.max(peak, sizeOfTree(listing, shell.pid));
  });
}, 400);

let times = '';
shell.stdout.on('data', (text) => (times += text));
shell.on('close', () => {
  clearInterval(sampler);
  const seconds = [...times.matchAll(/(\d+)m([\d.]+)s/g)].map(([, m, s]) => m * 60 + Number(s));
  const cpu = seconds.reduce((sum, each) => sum + each, 0);
  const usage = { wall: (performance.now() - start) / 1000, cpu, megabytes: peak / 1024 };
  appendFileSync(process.env.BENCH_OUTPUT, `${JSON.stringify(usage)}\n`);
});
