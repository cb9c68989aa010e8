import { type Body, emit } from '../match.ts';
import { LIMITS } from '../state/limits.ts';

const MESSAGES = {
  entities: `more than ${LIMITS.entities} entities at once; this one was not made`,
  scripts: `more than ${LIMITS.scripts} scripts at once; this one was not started`,
  callDepth: `calls nested more than ${LIMITS.callDepth} deep; the script was stopped`,
  scriptSteps: `more than ${LIMITS.scriptSteps} steps in one tick; the script was stopped`,
  statuses: `more than ${LIMITS.statuses} statuses on one fighter; this one was not added`,
  effectChain: `effects set each other off more than ${LIMITS.effectChain} times in one tick; the rest were dropped`,
  found: `one project_hitbox found more than ${LIMITS.found} bodies; the rest were passed over`,
  damageRequests: `${LIMITS.damageRequests} blows from scripts in one tick; any more are dropped`,
  flags: `more than ${LIMITS.flags} flags at once; this one was not raised`,
} as const;

/** Reaching a limit is reported and the match goes on. `place` is the action that reached it. */
export function reportLimit(body: Body, limit: keyof typeof MESSAGES, place = body.owner.runner.place): void {
  const event = emit(body, 'limit');
  event.name = MESSAGES[limit];
  event.place = place;
}
