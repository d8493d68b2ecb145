// The layouts and forms in which libraries store a method. The orders are the published ones.
import { describe, expect, test } from 'vitest';
import { check as checkScheme } from '../../src/library/check.js';
import { rkproof, scratch } from '../support.js';
import { expectSchemes, schemesIn } from './support.js';

/** Name, language, source, and what the literature says of the method. */
const SAMPLES = [
  ['a packed triangle', 'py', 'A = [1/2, 0, 1/2, 0, 0, 1]\nb = [1/6, 1/3, 1/3, 1/6]', { order: 4 }],
  [
    `a flat matrix by columns`,
    'py',
    'A = [0, 1/2, -1, 0, 0, 2, 0, 0, 0]\nb = [1/6, 2/3, 1/6]\nc = [0, 1/2, 1]',
    { order: 3 },
  ],
  [
    `error weights, of Bogacki and Shampine`,
    'py',
    'A = [[1/2], [0, 3/4], [2/9, 1/3, 4/9]]\nb = [2/9, 1/3, 4/9, 0]\nE = [-5/72, 1/12, 1/9, -1/8]',
    { order: 3, embeddedOrder: 2 },
  ],
  [
    `both weights in one list, of Bogacki and Shampine`,
    'py',
    'A = [1/2, 0, 3/4, 2/9, 1/3, 4/9]\nB = [2/9, 1/3, 4/9, 0, 7/24, 1/4, 1/3, 1/8]',
    { order: 3, embeddedOrder: 2 },
  ],
  [
    'both weights as columns, of Bogacki and Shampine',
    'py',
    'A = [[1/2], [0, 3/4], [2/9, 1/3, 4/9]]\nb = [[2/9, 7/24], [1/3, 1/4], [4/9, 1/3], [0, 1/8]]',
    { order: 3, embeddedOrder: 2 },
  ],
  [
    'both weights as rows that are set entry by entry, of Heun and Euler',
    'cpp',
    'void heun(Tableau& t) { t.aCoefficients(1, 0) = 1.0; t.bCoefficients(0, 0) = 0.5;\n' +
      ' t.bCoefficients(0, 1) = 0.5; t.bCoefficients(1, 0) = 1.0; }',
    { order: 2, embeddedOrder: 1 },
  ],
  [
    'a bordered tableau in one list, of Bogacki and Shampine',
    'py',
    '# RK\ndata = [0, 0, 0, 0, 0,  1/2, 1/2, 0, 0, 0,  3/4, 0, 3/4, 0, 0,  1, 2/9, 1/3, 4/9, 0,\n' +
      ' 0, 2/9, 1/3, 4/9, 0,  0, 7/24, 1/4, 1/3, 1/8]',
    { order: 3, embeddedOrder: 2 },
  ],
  [
    'the Shu-Osher form in packed triangles',
    'py',
    '# SSPRK\nalpha = [1, 3/4, 1/4, 1/3, 0, 2/3]\nbeta = [1, 0, 1/4, 0, 0, 2/3]',
    { order: 3 },
  ],
  [
    'the Shu-Osher form of two stages, whose b has two columns',
    'py',
    '# SSPRK\na = [[0, 0], [1, 0], [1/2, 1/2]]\nb = [[0, 0], [1, 0], [0, 1/2]]',
    { order: 2 },
  ],
  [
    'a pair in arrays of three indices, the implicit part first',
    'c',
    'double A[2][2][2] = {{{0, 0}, {0, 1./2}}, {{0, 0}, {1./2, 0}}}, b[2][2] = {{0, 1}, {0, 1}};',
    { class: 'additive', order: 2 },
  ],
  [
    'ARS(2,2,2) as two matrices a and b, without weights',
    'py',
    '# IMEX\ng = 1 - sqrt(2)/2\nd = 1 - 1/(2*g)\n' +
      'a = [[0, 0, 0], [0, g, 0], [0, 1 - g, g]]\nb = [[0, 0, 0], [g, 0, 0], [d, 1 - d, 0]]',
    { class: 'additive', order: 2 },
  ],
  [
    'the Shu-Osher form in two columns',
    'jl',
    '# SSPRK\nRKA = [1 0; 3//4 1//4; 1//3 2//3]\nRKB = [1, 1//4, 2//3]\nRKC = [0, 1, 1//2]',
    { order: 3 },
  ],
  [
    'numbered rows that end with the weights',
    'py',
    '# RK\ntimes = [0, 1/2, 1]\nBT = {0: [1/2], 1: [-1, 2], 2: [1/6, 2/3, 1/6]}',
    { order: 3, stages: 3 },
  ],
  [
    'the trapezoidal rule twice, without its first row',
    'py',
    'A = [[1/4, 1/4], [1/4, 1/2, 1/4]]\nb = [1/4, 1/2, 1/4]',
    { order: 2, stages: 3 },
  ],
  [
    'arrays of unknown size that are set whole',
    'f90',
    'subroutine rk(s, a, b)\ninteger :: s\ndouble precision :: a(s,s), b(s)\na(:,:) = 0d0\nb(:) = 0d0\n' +
      'a(2,1) = 0.5d0\na(3,1) = -1d0\na(3,2) = 2d0\nb(:) = (/ 1d0, 4d0, 1d0 /) / 6d0\nend subroutine',
    { order: 3 },
  ],
  [
    'nodes that are called b, and weights that are called c',
    'py',
    'A = [[0, 0, 0], [1/2, 0, 0], [-1, 2, 0]]\nb = [0, 1/2, 1]\nc = [1/6, 2/3, 1/6]',
    { order: 3 },
  ],
  [
    'a packed triangle with two stages of a dense output after the new solution',
    'py',
    'A = [1/2, 0, 3/4, 2/9, 1/3, 4/9, 1/8, 1/8, 1/8, 1/8, 1/16, 1/16, 1/16, 1/16, 0]\nb = [2/9, 1/3, 4/9, 0]\nc = [0, 1/2, 3/4, 1, 1/2, 1/4]',
    { order: 3 },
  ],
  [
    'a square matrix with a stage of a dense output after the new solution',
    'py',
    'A = [[0]*5, [1/2, 0, 0, 0, 0], [0, 3/4, 0, 0, 0], [2/9, 1/3, 4/9, 0, 0], [1/8, 1/8, 1/8, 1/8, 0]]\nb = [2/9, 1/3, 4/9, 0]\nc = [0, 1/2, 3/4, 1, 1/2]',
    { order: 3 },
  ],
  [
    'a bordered tableau apart from its foot',
    'py',
    'tableau_stages = [[0, 0, 0, 0], [1/2, 1/2, 0, 0], [1, -1, 2, 0]]\ntableau_final = [[0, 1/6, 2/3, 1/6]]',
    { order: 3 },
  ],
  [
    'rows as arrays after a first number',
    'c',
    'const double b21 = 1./2, b3[] = {0., 1./2}, b4[] = {0., 0., 1.};\nconst double c1 = 1./6, c2 = 1./3, c3 = 1./3, c4 = 1./6;',
    { order: 4 },
  ],
  [
    'loose numbers that leave a 1 to the formula',
    'jl',
    'a21 = 1//3; a31 = -1//3; a32 = 1//1; a41 = 1//1; a42 = -1//1\nb1 = 1//8; b2 = 3//8; b3 = 3//8; b4 = 1//8',
    { order: 4 },
  ],
  [
    'loose numbers that leave a21 to the node',
    'jl',
    'c2 = 1//2; c3 = 1//1; a31 = -1//1; a32 = 2//1\nb1 = 1//6; b2 = 2//3; b3 = 1//6',
    { order: 3 },
  ],
  [
    'a pair by the words matrix and weights',
    'jl',
    'ex_matrix = [0 0; 1//2 0]; im_matrix = [0 0; 0 1//2]\nex_weights = [0, 1]; im_weights = [0, 1]',
    { class: 'additive', order: 2 },
  ],
  [
    'Williamson’s 2N form',
    'py',
    '# low storage\nA = [0, -5/9, -153/128]\nB = [1/3, 15/16, 8/15]',
    { order: 3 },
  ],
  [
    'the Shu-Osher form without the share of the first stage',
    'py',
    '# SSPRK\nalpha = [[1], [0, 1/4], [0, 0, 2/3]]\nbeta = [[1], [0, 1/4], [0, 0, 2/3]]',
    { order: 3 },
  ],
  [
    'Shampine’s Rosenbrock method, whose last stage reuses a slope',
    'c',
    'double a21 = 2, a31 = 48./25, a32 = 6./25, gamma = 1./2;\n' +
      'double c21 = -8, c31 = 372./25, c32 = 12./5, c41 = -112./125, c42 = -54./125, c43 = -2./5;\n' +
      'double b1 = 19./9, b2 = 1./2, b3 = 25./108, b4 = 125./108;',
    { class: 'rosenbrock', order: 4 },
  ],
  [
    'Nyström’s method',
    'py',
    'a = [[], [1/8], [0, 1/2]]\nc = [0, 1/2, 1]\nb = [1/6, 1/3, 0]\nbp = [1/6, 2/3, 1/6]',
    { class: 'nystrom', order: 4 },
  ],
  [
    'Ruth’s splitting',
    'py',
    '# RK\na = [2/3, -2/3, 1]\nb = [7/24, 3/4, -1/24]',
    { class: 'splitting', order: 3 },
  ],
];

describe.each(SAMPLES)('%s', (_, extension, text, known) => {
  const file = `x.${extension}`;

  test('has its published order', () => {
    expect(schemesIn(text, file).map((one) => checkScheme(one))).toMatchObject([{ ...known, warnings: [] }]);
  });

  test('passes as that method with no changed digit', () => {
    const passing = [...text.matchAll(/(?<![a-zA-Z]\d*)[1-9]/g)].flatMap(({ 0: digit, index }) => {
      const changed = text.slice(0, index) + ((Number(digit) % 9) + 1) + text.slice(index + 1);
      let result;
      try {
        result = checkScheme(schemesIn(changed, file)[0]);
      } catch (error) {
        return error.hint ? [] : [changed];
      }
      const isSame = Object.entries(known).every(([key, value]) => result[key] === value);
      return isSame && result.ok && result.warnings.length === 0 ? [changed] : [];
    });
    expect(passing).toEqual([]);
  });
});

describe('what is not read is named', () => {
  const found = (name, text) => {
    const cwd = scratch({ [name]: text, 'heun.yaml': 'A: [[0], [1]]\nb: [1/2, 1/2]' });
    const { schemes, unchecked } = JSON.parse(rkproof(['check', '.', '--format', 'json'], { cwd }).stdout);
    expect(schemes).toHaveLength(1);
    return unchecked.map(({ name, reason }) => `${name}: ${reason}`);
  };

  test('a general linear method, though its matrix is handed on by itself', () => {
    const text =
      'void keep(const char *name, const double A[]);\nvoid tableaux() {\n' +
      ' const double A[3][3] = {{0}, {.5}, {0, 1}}, B[2][3] = {{0, 1, 0}, {1, 0, 0}};\n' +
      ' const double U[3][2] = {{1, 0}, {1, .5}, {1, 0}}, V[2][2] = {{1, 0}, {0, 1}};\n keep("glm", &A[0][0]);\n}';
    expect(found('x.c', text)).toEqual([expect.stringMatching(/general linear method/)]);
  });

  test('a table whose entries all depend on one constant that is not known', () => {
    const text =
      'void rosenbrock(void) { double g = solve(), a[1], c[1], m[2];\n' +
      ' a[0] = 1 / g; c[0] = -2 / g; m[0] = 1.5 / g; m[1] = 0.5 / g; }';
    expect(found('x.c', text)).toEqual([expect.stringMatching(/^rosenbrock: .*solve/)]);
  });

  test('two oblong arrays of one shape are no matrix with two rows of weights', () => {
    const text =
      'def runge_kutta():\n    A = [[-1, 1, 0], [-0.5, -0.5, 1]]\n    B = [[1, 0, 0], [0, 0.5, 0]]\n';
    expect(found('x.py', text)).toEqual([expect.stringMatching(/^runge_kutta: /)]);
  });

  test('entries that are set in an array whose allocation is not followed', () => {
    const text =
      'void dirk(Phase *p, double g) { p->m_A[0] = Matrix(2, 2);\n' +
      ' p->m_A[0][0][0] = g; p->m_A[0][0][1] = 0; p->m_A[0][1][0] = 1 - g; p->m_A[0][1][1] = g; }';
    expect(found('x.cpp', text)).toEqual([expect.stringMatching(/^dirk: /)]);
  });

  test('two lists that would have order 2 as a flat matrix and its weights', () => {
    const text = '# DIRK\ndef dirk2():\n    times = [1/4, 3/4]\n    A = [1/2, 1/2]\n';
    expect(found('x.py', text)).toEqual([expect.stringMatching(/^dirk2: /)]);
  });

  test('two matrices whose rows are not those of the Shu-Osher form', () => {
    const text = '# RK\nA = [0 0; 0 1; -1 1//3]\nB = [1//3 0; 2//3 -1//3; 3//4 1//4]\nC = [0, 1//3, 2//3]';
    expect(found('x.jl', text)).toHaveLength(1);
  });

  test('but no drawing that only shows the layout', () => {
    const text =
      '# A Butcher tableau:\n# c_1 | a_11 ... a_1s\n# c_2 | a_21 ... a_2s\n#  .  |  .\n#  .  |  .\n' +
      '# c_s | a_s1 ... a_ss\n# ----+-------\n#     | b_1 b_2 ... b_s\n';
    expect(found('x.py', text)).toEqual([]);
  });

  test('each table that a helper computes and registers', () => {
    const text =
      'int add(Kind name, const double A[], const double b[]) { return 0; }\n' +
      'int butcher(Kind name, double x) { double A[2][2] = {{0}, {x}}, b[2];\n' +
      ' b[1] = solve(x); b[0] = 1 - b[1]; return add(name, &A[0][0], b); }\n' +
      'int all() { butcher(FIRST, 0.5); butcher(SECOND, 0.75); }\nint start() { all(); }';
    const names = found('x.c', text).map((line) => line.split(':')[0]);
    expect(names).toEqual(expect.arrayContaining(['FIRST', 'SECOND']));
  });
});

// It has order 2 for every γ, so a changed digit need not show.
test('ROS2 in arrays that have room for four stages', () => {
  const text =
    'struct Rosenbrock { int stages{}; std::array<double, 6> a{}; std::array<double, 6> c{};\n' +
    ' std::array<double, 4> m{}; std::array<double, 4> gamma{}; };\n' +
    'Rosenbrock two() { Rosenbrock p; double g = 1.0 + 1.0 / std::numbers::sqrt2; p.stages = 2;\n' +
    ' p.a.fill(0); p.c.fill(0); p.m.fill(0); p.gamma.fill(0); p.a[0] = 1 / g; p.c[0] = -2 / g;\n' +
    ' if (not p.stages) [[unlikely]] { p.a[0] = 0; }\n' +
    ' p.m[0] = 3 / (2 * g); p.m[1] = 1 / (2 * g); p.gamma[0] = g; p.gamma[1] = -g; return p; }';
  expect(schemesIn(text, 'x.cpp').map((scheme) => checkScheme(scheme))).toMatchObject([
    { class: 'rosenbrock', order: 2, stages: 2 },
  ]);
});

describe('a class that has its table elsewhere', () => {
  const unchecked = (files) => {
    const { stdout } = rkproof(['check', '.', '--format', 'json'], { cwd: scratch(files) });
    return JSON.parse(stdout).unchecked.map(({ name }) => name);
  };

  test('is checked through its base, unless it changes something', () => {
    const text =
      'class Base(Tableau):\n    A = [[0, 0], [1, 0]]\n    b = [0.5, 0.5]\n\n' +
      'class Same(Tableau, Base):\n    pass\n\nclass Other(Tableau, Base):\n    theta = 0.25\n';
    expect(unchecked({ 'x.py': text })).toEqual(['Other']);
  });

  test('is checked through the file that goes with its header', () => {
    const header = (name) =>
      `// Runge-Kutta\nclass ${name} { Field k1, k2; static const double A[2][2], b[2]; };`;
    const source = 'const double RK2::A[2][2] = {{0, 0}, {1, 0}};\nconst double RK2::b[2] = {0.5, 0.5};';
    expect(unchecked({ 'RK2.h': header('RK2'), 'RK2.cpp': source, 'RK3.h': header('RK3') })).toEqual(['RK3']);
  });
});

test.each(['x.jl', 'x.txt'])('a drawn tableau may be headed with c and A: %s', (file) => {
  const text = '# Butcher tableau\n# c | A\n# 0 |\n# 1 | 1\n# -----------\n# b | 1/2 1/2\n';
  expect(
    schemesIn(file === 'x.jl' ? text : text.replaceAll('# ', ''), file).map(
      (scheme) => checkScheme(scheme).order,
    ),
  ).toEqual([2]);
});

describe('a pair without weights', () => {
  const read = (explicit, implicit) =>
    checkScheme(schemesIn(`A_ex = ${explicit}\nA_im = ${implicit}`, 'x.py')[0], { order: 2 });
  const weights = ({ tableau }) => tableau.parts.map(({ b }) => b.map(({ value }) => value).join(' '));

  test('ends each part with its own last row, as ARS(4,4,3) does', () => {
    const result = read(
      '[[0], [1/2], [11/18, 1/18], [5/6, -5/6, 1/2], [1/4, 7/4, 3/4, -7/4]]',
      '[[0], [0, 1/2], [0, 1/6, 1/2], [0, -1/2, 1/2, 1/2], [0, 3/2, -3/2, 1/2, 1/2]]',
    );
    expect(weights(result)).toEqual(['1/4 7/4 3/4 -7/4 0', '0 3/2 -3/2 1/2 1/2']);
    expect(result).toMatchObject({ order: 3, ok: true, warnings: [] });
  });

  test('passes no claim where only the other row fits, as in Heun with the trapezoidal rule', () => {
    expect(read('[[0, 0], [1, 0]]', '[[0, 0], [1/2, 1/2]]')).toMatchObject({
      order: 2,
      ok: false,
      warnings: [{ kind: 'weights-guessed' }],
    });
  });

  test('shares them where a call leaves both out', () => {
    const text =
      'int add(const char *name, const double At[], const double bt[], const double A[], const double b[]) { return 0; }\n' +
      'void imex(void) { const double A[2][2] = {{0, 0}, {1, 0}}, At[2][2] = {{0, 0}, {.5, .5}};\n' +
      ' add("trapezoid", &At[0][0], NULL, &A[0][0], NULL); }';
    expect(schemesIn(text, 'x.c').map((one) => checkScheme(one))).toMatchObject([{ order: 2, warnings: [] }]);
  });

  test('has no stage in the extra row of tall matrices', () => {
    const result = read('[[0, 0], [1/2, 0], [0, 1]]', '[[0, 0], [0, 1/2], [0, 1]]');
    expect(result).toMatchObject({ order: 2, stages: 2, warnings: [] });
  });
});

// Its transpose has order 2 as well, with b or with c as the weights.
test.each(['', 'c = [0, 1]'])('the trapezoidal rule in a flat matrix stays itself: %s', (nodes) => {
  const text = `a = [0, 0, 1/2, 1/2]\nb = [1/2, 1/2]\n${nodes}`;
  expectSchemes(text, 'x.py', [{ A: [[0], ['1/2', '1/2']], b: ['1/2', '1/2'] }]);
});

test('a tableau that is put together with its order in the corner is read whole', () => {
  const text = 'c = [0; 1/2; 1]; b = [1/6, 2/3, 1/6];\nA = [0 0 0; 1/2 0 0; -1 2 0];\nB = [c, A; 3, b];';
  expect(schemesIn(text, 'x.m').map((one) => checkScheme(one))).toMatchObject([{ order: 3, warnings: [] }]);
});

test('overloads are named by their first parameter', () => {
  const table = (type, node, b) =>
    `function tableau(alg::${type}, T)\n A = [0 0; ${node} 0]\n b = ${b}\n return A, b\nend\n`;
  const text = table('Heun', '1', '[1//2, 1//2]') + table('Midpoint', '1//2', '[0, 1]');
  expect(schemesIn(text, 'x.jl').map(({ name }) => name)).toEqual(['tableau(Heun)', 'tableau(Midpoint)']);
});

test('a list of any name that adds up as error weights do withholds the tick', () => {
  const text = 'A = [[], [1/2], [-1, 2]]\nb = [1/6, 2/3, 1/6]\nTR = [1/4, 0, -1/4]';
  expect(checkScheme(schemesIn(text, 'x.py')[0]).warnings).toMatchObject([
    { message: expect.stringMatching(/: TR$/) },
  ]);
});
