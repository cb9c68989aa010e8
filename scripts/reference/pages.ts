import { readdir, readFile } from 'node:fs/promises';
import { effectSchema, statusSchema } from '../../src/content/effect/schema.ts';
import { PARTICLES } from '../../src/content/look/particles.ts';
import { REPORTED_EVENTS } from '../../src/content/scenario/events.ts';
import { scenarioSchema } from '../../src/content/scenario/schema.ts';
import { attackFields } from '../../src/content/schema/attack.ts';
import { characterSchema, formSchema } from '../../src/content/schema/character.ts';
import { entitySchema } from '../../src/content/schema/entity.ts';
import { gaugeSchema, greyHealthSchema } from '../../src/content/schema/gauge.ts';
import { ACTION_EFFECT_KEYS, moveSchema, stateSchema } from '../../src/content/schema/move.ts';
import { bodySchema, movementSchema } from '../../src/content/schema/physique.ts';
import { selectorSchema } from '../../src/content/script/actions/selector.ts';
import { ACTION_ALIASES, ACTIONS } from '../../src/content/script/schema.ts';
import { STOCK_SOUNDS } from '../../src/content/sound-names.ts';
import { ATTACK_PROPERTIES, BODY_PROPERTIES, type Property } from '../../src/core/script/properties.ts';
import { LIMITS } from '../../src/core/state/limits.ts';
import { keysOf, keyTable, table } from './tables.ts';

const DOCS = new URL('../../docs/', import.meta.url);
const ATTACK_KEYS = Object.keys(attackFields);

function quoted(words: readonly string[]): string {
  return words.map((word) => `\`${word}\``).join(', ');
}

function propertyTable<T>(properties: Readonly<Record<string, Property<T>>>): string {
  const byDoc = new Map<string, string[]>();
  for (const [name, { doc }] of Object.entries(properties)) byDoc.set(doc, [...(byDoc.get(doc) ?? []), name]);
  return table(
    ['Name', 'Gives'],
    [...byDoc].map(([doc, names]) => [quoted(names), doc]),
  );
}

/** Actions with the same keys share one table. */
function actionSections(): string {
  const groups = new Map<string, string[]>();
  for (const [name, { fields, short }] of Object.entries(ACTIONS)) {
    const shared = name === 'explode' ? Object.keys(ACTIONS.deal_damage?.fields ?? {}) : [];
    const omit = name === 'project_hitbox' ? Object.keys(selectorSchema.shape) : shared;
    const keys =
      Object.keys(fields).length === 0
        ? 'It takes no keys of its own.'
        : keyTable(fields, { omit, closed: ['hit', 'selector', 'damage_source', 'knockback'] });
    const note =
      name === 'explode' ? "It takes `deal_damage`'s keys too, and is blockable unless it says otherwise.\n\n" : '';
    const body = `${short ? `Short form: \`${name}: ${short.toUpperCase()}\`.\n\n` : ''}${note}${keys}`;
    groups.set(body, [...(groups.get(body) ?? []), name]);
  }
  const sections = [...groups].map(([body, names]) => {
    const docs = names.map((name) => (names.length > 1 ? `- \`${name}\`: ` : '') + ACTIONS[name]?.doc);
    return `### ${quoted(names)}\n\n${docs.join('\n')}\n\n${body}`;
  });
  return sections.join('\n\n');
}

const LIMIT_ROWS: readonly (readonly [string, number])[] = [
  ['Entities out at once', LIMITS.entities],
  ['Scripts running at once', LIMITS.scripts],
  ['Steps of one script in one tick', LIMITS.scriptSteps],
  ['Depth of `call`', LIMITS.callDepth],
  ['Statuses, markers and resistances on one fighter', LIMITS.statuses],
  ['Flags up at once', LIMITS.flags],
  ['Blows from scripts in one tick', LIMITS.damageRequests],
  ['Effects setting each other off in one tick', LIMITS.effectChain],
  ['Bodies that one `project_hitbox` finds', LIMITS.found],
  ['Gauges (checked on load)', LIMITS.gauges],
  ['Variables (checked on load; a vector takes two)', LIMITS.variables],
  ["Names of entities' own variables (checked on load)", LIMITS.entityVariables],
  ['Frequencies and limited uses (checked on load)', LIMITS.allowances],
];

const PARTS: Readonly<Record<string, () => string>> = {
  character: () =>
    keyTable(characterSchema, {
      closed: ['body', 'movement', 'stats', 'effects', 'look', 'animations', 'gauges', 'grey_health'],
    }),
  body: () => keyTable(bodySchema),
  movement: () => keyTable(movementSchema, { closed: ['backdash', 'air_dash'] }),
  form: () => quoted(Object.keys(keysOf(formSchema))),
  move: () =>
    keyTable(moveSchema, {
      omit: [
        ...ATTACK_KEYS.filter((key) => !['meter', 'effects'].includes(key)),
        ...ATTACK_KEYS.map((key) => `hits.${key}`),
        ...ACTION_EFFECT_KEYS,
      ],
      closed: ['effects', 'input_flags', 'hits.hitbox'],
    }),
  'move-effect-keys': () => quoted(['damage', ...ACTION_EFFECT_KEYS]),
  attack: () => keyTable(attackFields, { closed: ['effects', 'proration.hitstun'] }),
  state: () => quoted(Object.keys(keysOf(stateSchema))),
  entity: () => keyTable(entitySchema, { omit: ATTACK_KEYS, closed: ['look', 'moves'] }),
  gauge: () => keyTable(gaugeSchema),
  'grey-health': () => keyTable(greyHealthSchema),
  effect: () => keyTable(effectSchema),
  status: () => keyTable(statusSchema, { closed: ['stats'] }),
  scenario: () => keyTable(scenarioSchema, { closed: ['p2', 'expect.p2', 'expect.never'] }),
  events: () =>
    table(
      ['Type', 'More fields'],
      Object.entries(REPORTED_EVENTS).map(([type, fields]) => [`\`${type}\``, quoted(fields)]),
    ),
  actions: actionSections,
  'action-names': () =>
    table(
      ['Action', "Combat Circle's name"],
      Object.entries(ACTION_ALIASES).map(([other, usual]) => [quoted([usual]), quoted([other])]),
    ),
  selector: () => keyTable(selectorSchema),
  'body-properties': () => propertyTable(BODY_PROPERTIES),
  'attack-properties': () => quoted(Object.keys(ATTACK_PROPERTIES)),
  sounds: () => quoted(STOCK_SOUNDS),
  particles: () => quoted(PARTICLES),
  limits: () =>
    table(
      ['For each player', 'Limit'],
      LIMIT_ROWS.map(([what, limit]) => [what, String(limit)]),
    ),
};

async function partNamed(name: string): Promise<string> {
  if (name.endsWith('.yaml')) return `\`\`\`yaml\n${await readFile(new URL(name, DOCS), 'utf8')}\`\`\``;
  const part = PARTS[name];
  if (!part) throw new Error(`The docs ask for a generated part "${name}", and there is none`);
  return part();
}

const MARKED = /(<!-- generated: (\S+) -->\n)[\s\S]*?(<!-- end -->)/g;

export interface Page {
  readonly url: URL;
  readonly written: string;
  /** With each marked part made afresh from the schemas and examples. */
  readonly current: string;
}

export async function referencePages(): Promise<Page[]> {
  const names = (await readdir(DOCS)).filter((name) => name.endsWith('.md'));
  return Promise.all(
    names.map(async (name) => {
      const url = new URL(name, DOCS);
      const written = await readFile(url, 'utf8');
      const parts = await Promise.all([...written.matchAll(MARKED)].map((match) => partNamed(match[2] ?? '')));
      return {
        url,
        written,
        current: written.replace(MARKED, (_, start, _name, end) => `${start}${parts.shift()}\n${end}`),
      };
    }),
  );
}
