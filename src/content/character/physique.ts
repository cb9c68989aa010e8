import type { Box } from '../../core/definitions/attack.ts';
import type { Dash, Physique } from '../../core/definitions/character.ts';
import { type Pushbox, PushMode } from '../../core/definitions/move.ts';
import type { RulesData } from '../rules/schema.ts';
import { listOf } from '../schema/fields.ts';
import { type BoxData, compileBox, length } from '../schema/geometry.ts';
import type { PushboxData } from '../schema/move.ts';
import type { BodyData, MovementData } from '../schema/physique.ts';
import { merge } from '../source/source-map.ts';

const MODES = { all: PushMode.All, own_layer: PushMode.OwnLayer, other_layers: PushMode.OtherLayers } as const;
const LYING_HEIGHT = 40;

export function changePushbox(pushbox: Pushbox, data: PushboxData & { y?: [number, number] | undefined }): Pushbox {
  const width = data.x ? data.x[1] - data.x[0] : data.width;
  return {
    halfWidth: width === undefined ? pushbox.halfWidth : length(width / 2),
    offset: data.x ? length((data.x[0] + data.x[1]) / 2) : width === undefined ? pushbox.offset : 0,
    bottom: data.y ? length(data.y[0]) : pushbox.bottom,
    top: data.y ? length(data.y[1]) : pushbox.top,
    layer: data.layer ?? pushbox.layer,
    mode: data.mode ? MODES[data.mode] : pushbox.mode,
    phantom: data.phantom ?? pushbox.phantom,
  };
}

function compileDash(data: NonNullable<MovementData['dash']>): Dash {
  return { distance: length(data.distance ?? 0), ticks: data.ticks ?? 0, throwInvincible: data.throw_invincible ?? 0 };
}

export function compilePhysique(
  body: BodyData = {},
  movement: MovementData = {},
  defaults: RulesData['character'],
): Physique {
  const { width = defaults.body.width, height = defaults.body.height, hurtbox = {} } = body;
  const crouch = body.crouch_height ?? (height * defaults.body.crouch_height) / defaults.body.height;
  const moves = merge<MovementData>(defaults.movement, movement) as typeof defaults.movement;
  const across: BoxData['x'] = [-width / 2, width / 2];
  const hurt = (given: BoxData | BoxData[] | undefined, usual: BoxData): Box[] =>
    listOf(given ?? usual).map(compileBox);
  // Pushboxes stop short of the head and, in the air, of the feet, so that a jump clears the opponent.
  const push = (bottom: number, top: number): Pushbox =>
    changePushbox(
      {
        halfWidth: length(width / 2),
        offset: 0,
        bottom: length(bottom),
        top: length(top),
        layer: 0,
        mode: PushMode.All,
        phantom: false,
      },
      body.pushbox ?? {},
    );
  return {
    hurtboxes: {
      stand: hurt(hurtbox.stand, { x: across, y: [0, height] }),
      crouch: hurt(hurtbox.crouch, { x: across, y: [0, crouch] }),
      air: hurt(hurtbox.air, { x: across, y: [height * 0.15, height * 0.95] }),
      down: hurt(hurtbox.down, { x: [-height * 0.45, height * 0.45], y: [0, LYING_HEIGHT] }),
    },
    pushboxes: {
      stand: push(0, height * 0.75),
      crouch: push(0, crouch * 0.85),
      air: push(height * 0.2, height * 0.75),
      down: push(0, Math.max(LYING_HEIGHT, height * 0.3)),
    },
    walk: length(moves.walk),
    walkBack: length(moves.walk_back),
    run: length(moves.run),
    dash: compileDash(moves.dash),
    backdash: compileDash(moves.backdash),
    airDash: compileDash(moves.air_dash),
    airDashes: moves.air_dash.ticks ? moves.air_dashes : 0,
    preJump: moves.pre_jump,
    jumpSpeed: length(moves.jump_speed),
    jumpForward: length(moves.jump_forward),
    jumpBack: length(moves.jump_back),
    airJumps: moves.air_jumps,
    landing: moves.landing,
    gravity: length(moves.gravity),
    terminalVelocity: length(moves.terminal_velocity),
    groundFriction: length(moves.ground_friction),
    airFriction: length(moves.air_friction),
    airBlock: moves.air_block,
  };
}
