import { describe, expect, it } from 'vitest';
import { rkproof, scratch } from '../support.js';

describe('rkproof converge', () => {
  it('writes a list of values as one CSV table, and its verdict to standard error', () => {
    const { status, stdout, stderr } = rkproof([
      'converge',
      'imex-sa3',
      '--set',
      'ε=1,1e-4',
      '--steps',
      '16,32',
      '--format',
      'csv',
    ]);
    const [header, ...rows] = stdout
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    expect(header.slice(0, 7)).toEqual(['epsilon', 'steps', 'h', 'error', 'rate', 'error_c', 'rate_c']);
    expect(rows.map((row) => row.slice(0, 2).join())).toEqual(['1,16', '1,32', '0.0001,16', '0.0001,32']);
    expect(Number(rows[1][4])).toBeCloseTo(Math.log2(rows[0][3] / rows[1][3]), 12);
    expect(stderr).toContain('Not confirmed');
    expect(status).toBe(1);
  });

  it('gives values to the scheme and to the problem at once', () => {
    const cwd = scratch({ 'family.yaml': '{ parameters: [a], A: [[0], [a]], b: [1 - 1/(2*a), 1/(2*a)] }' });
    const { status, stdout } = rkproof(
      ['converge', 'family.yaml', '--set', 'a=2/3', '--set', 'epsilon=1,2', '--format', 'json'],
      { cwd },
    );
    expect(JSON.parse(stdout)).toMatchObject({
      predictedOrder: 2,
      confirmed: true,
      studies: [{ parameters: { epsilon: 1 } }, { parameters: { epsilon: 2 } }],
    });
    expect(status).toBe(0);
  });

  it('exits with 1 for a false claim', () => {
    const cwd = scratch({ 'heun.yaml': '{ claims: { controlOrder: 3 }, A: [[0], [1]], b: [1/2, 1/2] }' });
    const { status, stdout } = rkproof(['converge', 'heun.yaml'], { cwd });
    expect(stdout).toMatch(/The claim "control order.*3" fails/);
    expect(status).toBe(1);
  });

  it('prints no NaN where every run overflows', () => {
    const { status, stdout } = rkproof(['converge', 'imex-hag', '--problem', 'van-der-pol']);
    expect(stdout).toMatch(/step \d+ of 8.*unstable/s);
    expect(stdout).not.toMatch(/NaN|Infinity/);
    expect(status).toBe(1);
  });

  it('refuses a bad problem file with its place', () => {
    const cwd = scratch({ 'bad.yaml': 'horizon: 1\nstates: { x: 1 }\nexplicit: { x: -speed*x }\n' });
    const { status, stderr } = rkproof(['converge', 'imex-sa3', '--problem', 'bad.yaml'], { cwd });
    expect(stderr).toMatch(/^bad.yaml:3:17: unknown name "speed"/);
    expect(status).toBe(2);
  });
});
