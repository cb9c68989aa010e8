import { isGroundNeutral } from '../../core/action/states.ts';
import { Window, windowAt } from '../../core/definitions/move.ts';
import type { EventType, MatchEvent } from '../../core/events.ts';
import { type Fighter, type Match, moveOf } from '../../core/match.ts';
import { BUTTONS, directionBits, Input } from '../../core/motion/buttons.ts';
import { Outcome, State } from '../../core/state/fighter.ts';
import { type Check, type Goal, given, happens, type Lesson } from './goals.ts';
import { coachMovesOf, type LessonMove, studentMovesOf } from './lesson-moves.ts';
import { systemLessons } from './system-lessons.ts';

const THROW = Input.L | Input.M;
const stick = (...digits: number[]): number[] => digits.map((digit) => directionBits(digit, 1));

const inState =
  (...states: State[]): Check =>
  ({ fighters }) =>
    states.includes(fighters[0].state);
const lands = (type: EventType, { move }: LessonMove): Check => happens(type, 1, (event) => event.move === move.id);
const isHit = happens('hit', 2);

/** The window of a fighter's move, if it is in one. */
export function windowOf(fighter: Fighter): Window | undefined {
  const move = fighter.state === State.Move ? moveOf(fighter) : undefined;
  return move && windowAt(move.ends, fighter.frame);
}

const MOVING: readonly Goal[] = [
  { text: 'Walk forward', words: stick(6), isHeld: true, counts: inState(State.Walk), ticks: 20 },
  { text: 'Walk back', words: stick(4), isHeld: true, counts: inState(State.WalkBack), ticks: 20 },
  { text: 'Crouch', words: stick(2), isHeld: true, counts: inState(State.Crouch), ticks: 12 },
  { text: 'Jump', words: stick(8), counts: happens('jump', 1) },
  { text: 'Dash: tap forward twice', words: stick(6, 6), counts: happens('dash', 1) },
];

function blocking(text: string, digit: number, advice: string, attack: LessonMove): Goal {
  const mistake = { when: isHit, advice };
  return { text, words: stick(digit), isHeld: true, counts: happens('block', 2), times: 2, drill: { attack }, mistake };
}

function breaking(attack: LessonMove): Goal {
  return {
    text: 'Break the throw',
    words: [THROW],
    counts: (match) => happens('tech', 1)(match) || happens('tech', 2)(match),
    times: 2,
    drill: { attack },
    timingCue: { when: inState(State.Thrown), buttons: THROW },
    mistake: { when: happens('slam', 2), advice: 'Press both buttons together, just as you are caught.' },
  };
}

function cancelling([normal, special]: readonly [LessonMove, LessonMove]): Goal {
  const isCancel = (_: MatchEvent, { fighters: [me] }: Match): boolean =>
    me.origin.state === State.Move && (me.origin.outcome & Outcome.Hit) !== 0 && (me.origin.buttons & Input.S) !== 0;
  return {
    text: `Hit with ${normal.move.name}, then cancel it`,
    words: [...normal.words, ...special.words],
    counts: happens('move', 1, isCancel),
    times: 2,
    timingCue: { when: ({ fighters: [me] }) => moveOf(me) === normal.move && me.hitstop > 0, buttons: Input.S },
  };
}

function wheelGoals(slow: LessonMove): Goal[] {
  const isWindingUp: Check = ({ fighters: [me, coach] }) =>
    isGroundNeutral(me.state) && (windowOf(coach) ?? Window.Active) < Window.Active && coach.frame > slow.startup / 3;
  return [
    {
      text: 'Watch the wheel turn',
      words: [],
      counts: ({ fighters: [, coach] }) => moveOf(coach) === slow.move && coach.frame === slow.move.duration,
      drill: { attack: slow, fromAfar: true },
      isSlowMotion: true,
    },
    {
      text: 'Counter: hit during the wind-up',
      words: [Input.L],
      counts: happens('hit', 1, ({ opening }) => opening === 'counter'),
      drill: { attack: slow },
      timingCue: { when: isWindingUp, buttons: BUTTONS },
      mistake: { when: isHit, advice: 'Stand your ground, and use your fastest attack.' },
    },
  ];
}

function punishing(attack: LessonMove): Goal {
  const isOpen: Check = ({ fighters: [me, coach] }) =>
    isGroundNeutral(me.state) && (windowOf(coach) ?? Window.Active) > Window.Active;
  return {
    text: 'Punish: block, then hit the recovery',
    words: [...stick(4), Input.M],
    isHeld: true,
    counts: happens('hit', 1, ({ opening }) => opening === 'punish'),
    drill: { attack },
    timingCue: { when: isOpen, buttons: BUTTONS },
    mistake: { when: isHit, advice: 'Hold back to block it first.' },
  };
}

/** The lessons for the fighters of a match, made from their own moves. One that they have no moves for is left out. */
export function lessonsFor(match: Match): Lesson[] {
  const [student, coach] = match.fighters;
  const own = studentMovesOf(student);
  const coachMoves = coachMovesOf(coach);
  const perform = (text: string, type: EventType) => (lessonMove: LessonMove) => ({
    text: `${text}: ${lessonMove.move.name}`,
    words: lessonMove.words,
    counts: lands(type, lessonMove),
  });
  const lessons: Lesson[] = [
    { id: 'move', title: 'Move', text: 'Forward is always towards your opponent.', start: 'apart', goals: MOVING },
    {
      id: 'attack',
      title: 'Attack',
      text: 'Light is fast and heavy hurts. Walk in until they reach.',
      start: 'close',
      goals: own.normals.map(perform('Hit', 'hit')),
    },
    {
      id: 'block',
      title: 'Block',
      text: 'Hold away from your opponent. Stand for overheads and jump-ins; crouch for lows.',
      start: 'cornered',
      goals: [
        ...given(coachMoves.overhead, (move) => blocking('Block high', 4, 'An overhead: stand, and hold back.', move)),
        ...given(coachMoves.low, (move) => blocking('Block low', 1, 'A low: hold down as well as back.', move)),
      ],
    },
    {
      id: 'throw',
      title: 'Throw',
      text: 'A throw beats a block. When you are caught, the same buttons break it.',
      start: 'close',
      goals: [
        ...given(own.throw, ({ words }) => ({
          text: 'Walk right in and throw',
          words,
          counts: happens('slam', 1),
          drill: 'block',
          mistake: {
            when: happens('block', 1),
            advice: 'Strikes are blocked. Get close and press both buttons together.',
          },
        })),
        ...given(coachMoves.throw, breaking),
      ],
    },
    {
      id: 'special',
      title: 'Special',
      text: 'The special button works alone. Roll the directions first for the full-strength move.',
      start: 'apart',
      goals: [
        ...given(own.shortcut, perform('Shortcut', 'move')),
        ...given(own.motion, (motion) => ({
          ...perform('Motion', 'move')(motion),
          mistake: {
            when: happens('move', 1, ({ move }) => move !== motion.move.id),
            advice: 'Roll through the directions in one sweep, and press as you reach the last.',
          },
        })),
      ],
    },
    {
      id: 'cancel',
      title: 'Cancel',
      text: 'Press a special while a hit is frozen, and it cuts the attack short. That is how combos start.',
      start: 'close',
      goals: given(own.cancel, cancelling),
    },
    {
      id: 'super',
      title: 'Super',
      text: 'Fighting fills the meter at the bottom. A super spends it. Yours is full.',
      start: 'close',
      hasMeter: true,
      goals: given(own.super, (lessonMove) => {
        const ends = [lands('hit', lessonMove), lands('slam', lessonMove)];
        return { ...perform('Land it', 'hit')(lessonMove), counts: (now) => ends.some((check) => check(now)) };
      }),
    },
    {
      id: 'wheel',
      title: 'The wheel',
      text: 'Every move turns through the wheel. It can hit only in its active window; before and after, it is open.',
      start: 'apart',
      goals: [...(coachMoves.slow ? wheelGoals(coachMoves.slow) : []), ...given(coachMoves.unsafe, punishing)],
    },
    ...systemLessons(match, own, coachMoves),
  ];
  return lessons.filter(({ goals }) => goals.length > 0);
}
