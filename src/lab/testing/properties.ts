import { isFree } from '../../core/action/states.ts';
import { wallLimitOf } from '../../core/body/walls.ts';
import { createMatch } from '../../core/create.ts';
import { gaugeValue } from '../../core/gauge/gauges.ts';
import { Input } from '../../core/motion/buttons.ts';
import { hash, restore, save } from '../../core/snapshot.ts';
import { matchRecord, RoundPhase } from '../../core/state/match.ts';
import { step } from '../../core/step.ts';
import { masher } from '../masher.ts';

/** Plays a match on mashed input and returns the words that were played. */
export function record(setup, seed, ticks, watch) {
  const match = createMatch(setup);
  const players = [masher(seed), masher(~seed)];
  const inputs = [];
  while (match.tick < ticks && match.round.phase !== RoundPhase.MatchOver) {
    inputs.push(players.map((player, index) => player(match.fighters[index])));
    step(match, ...inputs.at(-1));
    watch?.(match);
  }
  return { match, inputs };
}

function insist(fact, match, what) {
  if (!fact) throw new Error(`tick ${match.tick}: ${what}`);
}

/** No state lasts longer than this, combos included. */
const STUCK = 900;

/** An author may write a state that never ends, or a throw that flings far, so generated characters `mayStall`. */
export function invariants({ mayStall = false } = {}) {
  const lastFree = [0, 0];
  return (match) => {
    match.fighters.forEach((fighter, index) => {
      const { character } = fighter;
      insist(Math.abs(fighter.x) <= wallLimitOf(fighter), match, 'outside the walls');
      insist(fighter.y >= 0 && fighter.y <= match.rules.arena.ceiling, match, 'outside floor and ceiling');
      insist(fighter.health >= 0 && fighter.health <= character.health, match, 'health out of range');
      insist(fighter.meter >= 0 && fighter.meter <= match.rules.meter.max, match, 'meter out of range');
      insist(
        fighter.guard >= 0 && fighter.guard <= character.guard && fighter.overshield >= 0,
        match,
        'gauge out of range',
      );
      insist(fighter.greyHealth >= 0 && fighter.health + fighter.greyHealth <= character.health, match, 'grey health');
      for (const gauge of character.gauges) {
        const value = gaugeValue(fighter, gauge);
        insist(value >= 0 && value <= gauge.max, match, `${gauge.id} out of range`);
      }
      const apart = Math.abs(fighter.x - fighter.opponent.x);
      insist(mayStall || apart <= match.rules.arena.maxDistance, match, 'too far apart');
      insist(Math.abs(fighter.facing) === 1 && fighter.side === -fighter.opponent.side, match, 'facing nowhere');
      if (isFree(fighter) || fighter.frame === 1 || match.round.phase !== RoundPhase.Fight)
        lastFree[index] = match.tick;
      insist(mayStall || match.tick - lastFree[index] < STUCK, match, `stuck in state ${fighter.state}`);
    });
  };
}

/** From every `stride`th tick, goes up to `depth` ticks back and insists that playing on gives the same state each time. */
export function checkRollback(setup, inputs, { depth = 8, stride = 1 } = {}) {
  const match = createMatch(setup);
  const snapshots = [save(match)];
  const other = createMatch(setup);
  inputs.forEach((words, tick) => {
    step(match, ...words);
    snapshots[(tick + 1) % (depth + 1)] = save(match, snapshots[(tick + 1) % (depth + 1)]);
    if ((tick + 1) % stride !== 0) return;
    // Another match takes turns with this one, so that nothing outside the state can help.
    const replay = ((tick + 1) / stride) % 2 ? match : other;
    const from = Math.max(0, tick - (tick % depth));
    restore(replay, snapshots[from % (depth + 1)]);
    for (let again = from; again <= tick; again++) {
      step(replay, ...inputs[again]);
      const same = Buffer.from(replay.words.buffer).equals(Buffer.from(snapshots[(again + 1) % (depth + 1)].buffer));
      insist(same, replay, `differs after restoring tick ${from}`);
    }
  });
  return hash(match);
}

/** The path of every word of the state, such as `sides.0.fighter.x`. */
const PATHS = [];
(function name(value, path) {
  if (typeof value === 'number') PATHS[value] = path;
  else if (value && typeof value === 'object')
    for (const [key, inner] of Object.entries(value)) name(inner, `${path}.${key}`);
})(matchRecord.inspect(Int32Array.from({ length: matchRecord.size }, (_, index) => index)), '');

const flipStick = (word) =>
  (word & ~(Input.Left | Input.Right)) | (word & Input.Left ? Input.Right : 0) | (word & Input.Right ? Input.Left : 0);
const Mirror = { Same: 0, Signed: 1, Stick: 2, Either: 3 };
const MIRRORS = Uint8Array.from({ length: matchRecord.size }, (_, index) => {
  const path = PATHS[index] ?? '';
  if (/\.(x|vx|previousX|placedX|stepX|facing|side|jumpDirection|slide|knockPower)$/.test(path)) return Mirror.Signed;
  if (/\.(raw|held|faked|direction)$/.test(path)) return Mirror.Stick;
  return path.endsWith('.memory.0') ? Mirror.Either : Mirror.Same;
});

function sortedEvents(match, view) {
  return [...match.events]
    .map((event) => JSON.stringify(view({ ...event })))
    .sort()
    .join();
}

export function checkSwap(setup, inputs) {
  const starts = setup.starts ?? [{ x: -13_000 }, { x: 13_000 }];
  const match = createMatch({ ...setup, starts });
  const swapped = createMatch({ ...setup, characters: setup.characters.toReversed(), starts: starts.toReversed() });
  const bytes = ({ words }) => Buffer.from(words.buffer, words.byteOffset, words.byteLength);
  for (const [one, two] of inputs) {
    step(match, one, two);
    step(swapped, two, one);
    match.sides.forEach((side, index) => {
      const twin = swapped.sides[1 - index];
      if (bytes(side).equals(bytes(twin))) return;
      const offset = side.words.byteOffset / 4 + side.words.findIndex((word, at) => word !== twin.words[at]);
      insist(false, match, `swapping the players changes ${PATHS[offset]}`);
    });
    insist(bytes(match.round).equals(bytes(swapped.round)), match, 'swapping the players changes the round');
    const renumbered = (event) => ({ ...event, player: event.player && 3 - event.player });
    insist(
      sortedEvents(match, renumbered) === sortedEvents(swapped, (event) => event),
      match,
      'swapping the players changes the events',
    );
  }
}

export function checkMirror(setup, inputs) {
  const starts = setup.starts ?? [{ x: -13_000 }, { x: 13_000 }];
  const match = createMatch({ ...setup, starts });
  const mirrored = createMatch({ ...setup, starts: starts.map((start) => ({ ...start, x: -start.x })) });
  for (const words of inputs) {
    step(match, ...words);
    step(mirrored, ...words.map(flipStick));
    const [a, b] = [match.words, mirrored.words];
    for (let index = 0; index < a.length; index++) {
      const kind = MIRRORS[index];
      const image = kind === Mirror.Same ? a[index] : kind === Mirror.Stick ? flipStick(a[index]) : -a[index];
      if (b[index] !== image && !(kind === Mirror.Either && a[index] === b[index]))
        insist(false, match, `mirroring changes ${PATHS[index]}`);
    }
  }
}
