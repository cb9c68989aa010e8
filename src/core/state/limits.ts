/** State has a fixed size, so each of these is a hard limit, per player. */
export const LIMITS = {
  entities: 32,
  scripts: 48,
  callDepth: 8,
  scriptSteps: 2000,
  variables: 128,
  entityVariables: 8,
  flags: 16,
  /** Damage requests from scripts in one stage of a tick. */
  damageRequests: 128,
  statuses: 24,
  /** Use counters: the frequencies of moves and effects, and moves' limited uses. */
  allowances: 64,
  forms: 16,
  gauges: 12,
  /** Effects that set each other off within one tick. */
  effectChain: 8,
  /** Bodies that one `project_hitbox` remembers having found. */
  found: 8,
  hitsPerMove: 30,
  /** Changes of direction that a motion can look back over. */
  history: 64,
  motionSteps: 16,
  sequenceSteps: 8,
  /** Presses and changes of direction that a sequence can look back over. */
  taps: 24,
  /** Moves remembered in one string of cancels. */
  cancelString: 32,
} as const;
