import { z } from 'zod';
import { type Attack, DAMAGE_TYPES, Height, Typing } from '../../../core/definitions/attack.ts';
import { type Blow, Damage } from '../../../core/script/actions/damage.ts';
import type { Packable } from '../../../core/script/packable.ts';
import { NONE } from '../../../core/units.ts';
import { type AttackData, attackFields } from '../../schema/attack.ts';
import { word, yesNo } from '../../schema/fields.ts';
import { merge, without, writtenAt } from '../../source/source-map.ts';
import { type Arguments, action } from '../action.ts';
import { actions, expression, multiplier, permilleOf, who } from '../arguments.ts';
import { compilePosition, positionFields } from './position.ts';
import { compileSelector, filterSchema } from './selector.ts';

const TYPINGS = { physical: Typing.Physical, magical: Typing.Magical, true: Typing.True } as const;
const DEFAULT_CRIT = 1500;
const DEFAULT_BLAST_KNOCKBACK = 3;

const sourceFields = {
  source: who.describe('Who counts as the attacker. Default `owner`, whose stats then apply.'),
  proxy: who.describe(
    'The fighter or entity that the damage comes from. Knockback points away from it, and damage from an entity counts as a projectile. Default `self`.',
  ),
  // YAML reads an unquoted `true` as a boolean.
  typing: z
    .preprocess((value) => (value === true ? 'true' : value), word(['physical', 'magical', 'true']))
    .meta({ unquoted: true })
    .optional()
    .describe(
      '`magical` ignores armor and overshield. `true` also ignores resistance, and has no knockback. Default `physical`.',
    ),
  crit: expression
    .optional()
    .describe('The condition for a critical hit, which multiplies the damage and the guard damage.'),
  crit_damage: multiplier.optional().describe('The multiplier for a critical hit. Default 1.5.'),
  guard_damage: expression
    .optional()
    .describe('Taken off the guard gauge, blocked or not. It cannot break the guard of a fighter in hitstun.'),
  posture_damage: expression.optional().describe('Another name for `guard_damage`.'),
  equip: z.unknown().optional().describe("Combat Circle's held item. It has no effect here, and gets a warning."),
};

const damageFields = {
  amount: expression.describe('The damage.'),
  damage_type: word(DAMAGE_TYPES).optional().describe('The damage type. Default `kinetic`.'),
  ...sourceFields,
  damage_source: z
    .strictObject(sourceFields)
    .optional()
    .describe('The keys from `source` to `equip` may also be given in here.'),
  recoverable: attackFields.recoverable,
  blockable: yesNo.optional().describe('Whether blocking stops it. Default false.'),
  hit: z
    .union([yesNo, z.strictObject(attackFields).omit({ damage: true, damage_type: true, on_hit: true })])
    .optional()
    .describe('Makes it a full hit, with hitstun and combo scaling. Give `true` or a map of attack keys.'),
  knockback: attackFields.knockback.describe('Knockback, as on a move. It also makes the damage a full hit.'),
  on_hit: actions.optional().describe('Runs when it lands, even for no damage.'),
  on_damage: actions.optional().describe('Runs if it did damage.'),
  on_kill: actions.optional().describe('Runs if it took the last of the health.'),
};

type DamageArguments = z.infer<z.ZodObject<typeof damageFields>>;

function compileDamageAttack(args: DamageArguments, compile: Arguments<DamageArguments>, area: boolean): Attack {
  const { scope } = compile;
  const typing = TYPINGS[args.typing ?? 'physical'];
  const scripts = {
    onHit: compile.script('on_hit'),
    onDamage: compile.script('on_damage'),
    onKill: compile.script('on_kill'),
  };
  if (!args.hit && (args.knockback === undefined || typing === Typing.True)) {
    const height = args.blockable ? Height.Mid : Height.Unblockable;
    const plain = { source: '', type: args.damage_type, area, recoverable: args.recoverable };
    return scope.plainAttack(plain, { ...scripts, typing, height });
  }
  const usual = {
    weight: 'medium',
    height: args.blockable ? 'mid' : 'unblockable',
    knockback: args.knockback,
    recoverable: args.recoverable,
  } as const;
  const fixed = { damage_type: args.damage_type, ...(typing === Typing.True && { pushback: { hit: 0 } }) };
  const data = merge<AttackData>(
    merge<AttackData>(writtenAt(compile.place('hit'), usual), typeof args.hit === 'object' ? args.hit : {}),
    fixed,
  );
  const changes = { ...scripts, typing, area, ...(typing !== Typing.Physical && { breaksArmor: true }) };
  return compile.attack(typing === Typing.True ? without(data, ['knockback', 'launch', 'momentum']) : data, changes);
}

function compileDamage(written: DamageArguments, outer: Arguments<DamageArguments>, area: boolean): Packable<Blow> {
  const args = merge<DamageArguments>(written, (written.damage_source ?? {}) as DamageArguments);
  const compile = outer.within(args);
  const attack = compileDamageAttack(args, compile, area);
  const [amount, crit, posture] = [
    compile.number('amount'),
    compile.number('crit'),
    compile.number(args.guard_damage === undefined ? 'posture_damage' : 'guard_damage', NONE),
  ];
  const [source, proxy] = [compile.body('source', 'owner'), compile.body('proxy', 'self')];
  const critScale = permilleOf(args.crit_damage) ?? DEFAULT_CRIT;
  return Damage.blow(attack, amount, posture, crit, critScale, source, proxy);
}

export const DAMAGE_ACTIONS = {
  deal_damage: action({
    doc: 'Damages the target at any distance. By default it causes no hitstun and cannot be blocked.',
    short: 'amount',
    fields: { ...damageFields, who: who.describe('Whom it damages. Default `target`.') },
    compile: (args, compile) => {
      const [deal, victim] = [compileDamage(args, compile, false), compile.body('who', 'target')];
      return Damage.deal(deal, victim);
    },
  }),

  explode: action({
    doc: 'Hits everything within a radius and knocks it away from the centre. It counts as `aoe` and as a projectile.',
    fields: {
      ...damageFields,
      range: expression.optional().describe('The radius. Default 100.'),
      ...positionFields,
      filter: filterSchema,
    },
    compile: (written, outer) => {
      const usual = {
        damage_type: 'explosive',
        knockback: DEFAULT_BLAST_KNOCKBACK,
        blockable: true,
        shape: 'circle',
      } as const;
      const args = merge<typeof written & { shape?: 'circle' }>(
        writtenAt(outer.place('amount'), usual as never),
        written,
      );
      const compile = outer.within(args);
      const [deal, select, centre] = [
        compileDamage(args, compile, true),
        compileSelector(args, compile),
        compilePosition(args, compile),
      ];
      return Damage.explode(deal, select, centre);
    },
  }),
};
