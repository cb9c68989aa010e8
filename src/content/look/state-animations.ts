/** The states that have no length of their own, whose animations last for their `ticks`. */
export const UNTIMED_ANIMATIONS: readonly string[] = [
  ...['idle', 'crouch', 'walk', 'walk_back', 'run', 'thrown', 'win', 'lose', 'fall', 'down', 'ko'],
];

/** The states whose frames of a sprite sheet repeat without being told to. */
export const LOOPING_ANIMATIONS: ReadonlySet<string> = new Set(['idle', 'crouch', 'walk', 'walk_back', 'run']);

/** Every animation that a state can call for. */
export const STATE_ANIMATIONS: readonly string[] = [
  ...['idle', 'crouch', 'walk', 'walk_back', 'run', 'dash', 'backdash', 'air_dash', 'air_backdash'],
  ...['pre_jump', 'jump', 'jump_forward', 'jump_back', 'fall', 'land'],
  ...['block', 'block_crouch', 'block_air', 'guard_break', 'tech'],
  ...['hit_high', 'hit_body', 'hit_low', 'hit_crouch', 'hit_air', 'thrown'],
  ...['launch', 'trip', 'slammed', 'air_recovery', 'down', 'ko', 'rise'],
  ...['intro', 'win', 'lose'],
];

/** Those of them that a partner plays. */
export const PARTNER_ANIMATIONS: readonly string[] = [
  ...['idle', 'walk', 'walk_back', 'run', 'fall', 'land', 'hit_high', 'hit_air', 'launch', 'win', 'lose'],
];
