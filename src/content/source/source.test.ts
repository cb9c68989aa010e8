import { describe, expect, test } from 'vitest';
import { faults, load } from '../../lab/testing/spar.ts';

const CLEAN = `format: 1
name: Zoë
moves:
  jab:
    input: 5L
    frames: { startup: 4, active: 3, recovery: 7 }
    hitbox: { x: [20, 110.5], y: [100, 150] }
    height: low
    damage: 30
`;
const edited = (from, to) => CLEAN.replace(from, to);
const summary = async (text) => {
  const { name, moves } = (await load({ 'a.yaml': text })).character;
  return JSON.stringify({ name, moves });
};
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('files as people save them', () => {
  test.each([
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['UTF-16', utf16(`\uFEFF${CLEAN}`)],
    ['UTF-16, big-endian', utf16(`\uFEFF${CLEAN}`).swap16()],
    ['UTF-16 without a mark', utf16(CLEAN)],
    ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['a decomposed accent', CLEAN.normalize('NFD')],
    ['full-width letters', edited('5L', '５Ｌ').replace('low', 'ｌｏｗ')],
    ['a no-break space after a key', edited('damage: ', 'damage:\u00a0')],
    ['any letter case', edited('5L', '5l').replace('low', 'LOW')],
    ['quoted numbers', edited('30', '"30"').replace('110.5', "'110.5'").replace('format: 1', 'format: "1"')],
    ['a merge key', edited('    height: low\n    damage: 30', '    <<: { height: low, damage: 99 }\n    damage: 30')],
  ])('%s gives the same character', async (_, text) => {
    expect(await summary(text)).toBe(await summary(CLEAN));
  });

  test('curly quotes survive Windows-1252', async () => {
    expect((await load({ 'a.yaml': Buffer.from(edited('Zoë', 'D\x92Arc'), 'latin1') })).character.name).toBe('D’Arc');
  });

  test.each([
    ['Windows-1251', '\xd1\xe8\xe3\xe0', 1],
    ['Shift JIS', '\x83\x45\x83\x53', 1],
    ['UTF-8 with a stray byte', 'Zo\xc3\xab \x92', 1],
    ['true Windows-1252', 'CORA\xc7\xc3O \x84Fu\xdf\x93 J\xe4\xe4', 0],
  ])('a name in %s is never garbled in silence', async (_, name, warnings) => {
    expect(await faults({ 'a.yaml': Buffer.from(edited('Zoë', name), 'latin1') })).toEqual(
      Array(warnings).fill(expect.stringMatching(/^a\.yaml:2:\d+: warning: .*save the file as UTF-8/)),
    );
  });

  test('one anchor may serve hundreds of moves, and numeric ids keep their order', async () => {
    const more = Array.from({ length: 300 }, (_, index) => `  ${999 - index}: *jab\n`).join('');
    const { moves } = (await load({ 'a.yaml': edited('  jab:', '  jab: &jab') + more })).character;
    expect(moves.slice(0, 3).map(({ id }) => id)).toEqual(['jab', '999', '998']);
  });
});

describe('diagnostics name the place, the cause and the mend', () => {
  test.each([
    [edited('    damage', '\tdamage'), /^a\.yaml:9:1: error: .*tab.*spaces/],
    [edited('5L', '[4]6H'), /^a\.yaml:5:\d+: .*quotes: "\[4\]6H"/],
    [`${CLEAN}entities:\n  ball:\n    look:\n      color: #ff0000\n`, /^a\.yaml:13:7: .*comment.*"#ff0000"/],
    [edited('damage: 30', 'float: 0,5'), /^a\.yaml:9:12: .*decimal comma.*0\.5/],
    [edited('damage: 30', 'launch: { x: 1,5 }'), /^a\.yaml:9:20: .*decimal comma/],
    [edited('damage: 30', 'launch: { x: 1,5, y: 2,5 }'), /^a\.yaml:9:\d+: .*decimal comma/],
    [`${CLEAN}health: 1,000\n`, /^a\.yaml:10:9: .*comma.*write 1000\]/],
    [`${CLEAN}look: { colors: { suit: #ff0000 } }\nhealth: 9\n`, /^a\.yaml:10:\d+: .*comment.*"#ff0000"/],
    [edited('150] }', '150]'), /^a\.yaml:7:13: .*\{ is never closed/],
    [CLEAN.replaceAll('  ', '\t'), /^a\.yaml:4:1: .*tab/],
    [edited('height: ', 'height:'), /^a\.yaml:8:5: .*no space.*height: low/],
    [edited('height: ', 'height '), /^a\.yaml:8:5: .*no colon/],
    [edited('Zoë', 'Zoë: Two'), /^a\.yaml:2:7: .*second colon.*"Zoë: Two"/],
    [edited('    height', '     height'), /^a\.yaml:8:1: .*does not line up/],
    [edited('    damage', '      damage'), /^a\.yaml:8:\d+: .*next line is indented/],
    [`${edited('format: 1', 'format: 2')}\nwings: 2\n`, /newer/],
    [edited('110.5', '110,5'), /^a\.yaml:7:18: .*1\.5, not 1,5/],
    [`${CLEAN}    damage: 40\n`, /^a\.yaml:10:5: .*duplicate key "damage": line 9/],
    [`${CLEAN}  236: {}\n  "236": {}\n`, /duplicate key "236"/],
    [edited('damage', 'damgae'), /^a\.yaml:9:5: error: unknown key "damgae" in "jab" \[did you mean "damage"\?\]/],
    [edited('low', 'lwo'), /^a\.yaml:8:13: .*cannot be "lwo".*"low"/],
    [edited('30', '30.5'), /^a\.yaml:9:13: .*whole number/],
    [edited('30', '-1'), /^a\.yaml:9:13: .*at least 0/],
    [edited('30', 'lots'), /^a\.yaml:9:13: .*must be a (whole )?number.*, not "lots"/],
    [edited('110.5', '110.555'), /two decimals/],
    [edited('[20, 110.5]', '[110, 20]'), /^a\.yaml:7:18: .*smaller number.*swap/],
    [edited('5L', '5X'), /^a\.yaml:5:12: .*"5X" is not an input/],
    [edited('5L', '2E1'), /"2E1" is not an input/],
    [edited('30', '!!binary eA=='), /^a\.yaml:9:\d+: .*cannot be binary data or a date/],
    [edited('30', '!!timestamp 2020-01-01'), /^a\.yaml:9:\d+: .*cannot be binary data or a date/],
    [edited('30', '*power'), /^a\.yaml:9:13: .*alias \*power has no anchor/],
    [edited('format: 1', 'format: 2'), /^a\.yaml:1:9: .*newer.*update Phasebreak/],
    [edited('format: 1\n', ''), /"format" is missing/],
    [edited(/ {4}frames.*\n/, ''), /^a\.yaml:4:3: .*"jab" has no timing/],
    [edited(', recovery: 7', ''), /^a\.yaml:6:5: .*missing recovery/],
    [`${CLEAN}    cancels: [{ into: [jba] }]\n`, /^a\.yaml:10:24: .*"jba".*"jab"/],
    [`${CLEAN}    hitstun: 9\n    advantage: { hit: 1 }\n`, /same thing in two ways/],
    [`${CLEAN}    overrides: { countr: { damage: 1 } }\n`, /"countr".*"counter"/],
    [`${CLEAN}    like: jab\n`, /cycle/],
    [`${CLEAN}include: [gone.yaml]\n`, /^a\.yaml:10:11: .*cannot find the file gone\.yaml/],
    [`${CLEAN}include: a.yaml\n`, /cycle: a\.yaml -> a\.yaml/],
    [`${CLEAN}include: ../secret.yaml\n`, /outside the character's folder/],
    [`${CLEAN}extend: ../../far.yaml\n`, /too far/],
    [`${CLEAN}__proto__: { health: 1 }\n`, /cannot be a key/],
    [`\`\`\`yaml\n${CLEAN}`, /Markdown code fence/],
    ['', /empty/],
  ])('%#', async (text, message) => {
    const found = await faults({ 'a.yaml': text });
    expect(found[0]).toMatch(message);
    expect(found.filter((line) => !line.includes(':11:')).length).toBeLessThanOrEqual(text.includes('236') ? 3 : 1);
  });

  test('every fault is listed, of whatever kind', async () => {
    const text = `${edited('damage', 'damgae')}  kick:\n    input: 5Q\n    weight: huge\n    phases: { active: [0, 3], recovery: [5, 23] }\n    cancels: [{ into: nope }]\n`;
    expect((await faults({ 'a.yaml': text })).map((line) => line.split(':')[1])).toEqual(['9', '11', '12', '13', '14']);
  });

  test('a fault is reported in the file that holds it, once', async () => {
    const files = {
      'a.yaml': `${CLEAN}  copy: { like: jab, input: 5M }\ninclude: b.yaml\n`,
      'b.yaml': 'groups:\n  light:\n    cancels: [{ into: nope }]\n',
    };
    expect(await faults(files)).toEqual([expect.stringMatching(/^b\.yaml:3:23: /)]);
  });

  test.each([
    ['  twin: { like: jab, input: 5L }', /"twin" can never be performed: "jab" has the same input/],
    ['  lost: { like: jab }', /"lost" can never be performed: no input/],
    ['  dear: { like: jab, input: 5M, meter: { cost: 1001 } }', /full meter/],
  ])('%s gets a warning', async (line, message) => {
    expect(await faults({ 'a.yaml': `${CLEAN}${line}\n` })).toEqual([
      expect.stringMatching(new RegExp(`warning: .*${message.source}`)),
    ]);
  });
});

describe('limits', () => {
  const bomb = Array.from(
    { length: 12 },
    (_, level) => `k${level}: &k${level} [${Array(9).fill(level ? `*k${level - 1}` : 0)}]`,
  ).join('\n');

  test.each([
    [bomb, /values once aliases are expanded/],
    ['a: &a [*a]', /inside itself/],
    [`a: ${'['.repeat(60)}${']'.repeat(60)}`, /levels deep/],
    [`a: ${'['.repeat(50_000)}`, /levels deep/],
    [`# ${'x'.repeat(2_000_000)}`, /larger than/],
  ])('%# is refused', async (text, message) => {
    expect((await faults({ 'a.yaml': text }))[0]).toMatch(message);
  });
});
