import { describe, expect, test } from 'vitest';
import { SeededRandom } from '../seeded-random.ts';
import { playBout } from '../testing/bouts.ts';
import { TEAM_SIZE, TeamLobby } from './lobby.ts';
import { TeamMatch } from './team-match.ts';

const TOTALS = { damage: [10, 20], longestCombo: [1, 2] };
const bout = (teams, left, right) => teams.finishBout(playBout(teams.starts, [left, right]), TOTALS);
const names = (teams, seat) =>
  teams
    .remaining(seat)
    .map(({ member }) => member)
    .join('');
const match = (left, right) => new TeamMatch([[...left], [...right]]);

describe('a team match', () => {
  test('keeps the winner on with a little health back, and ends when a team is out', () => {
    const teams = match('ab', 'xy');
    bout(teams, { health: 400, meter: 70 }, { health: 0, meter: 30 });
    expect([names(teams, 0), names(teams, 1), teams.isOver, teams.winner]).toEqual(['ab', 'y', false, undefined]);
    expect(teams.starts).toEqual([expect.objectContaining({ health: 550, meter: 70 }), { meter: 30 }]);
    expect(teams.current(0).life).toEqual({ share: 0.55, regained: 0.15 });
    bout(teams, { health: 0 }, { health: 950 });
    expect(teams.starts).toEqual([{ meter: 70 }, expect.objectContaining({ health: 1000 })]);
    bout(teams, { health: 0 }, {});
    expect([teams.isOver, teams.winner, teams.bouts]).toEqual([true, 1, 3]);
    expect(teams.teams[1]).toMatchObject([
      { wins: 0, damage: 20 },
      { wins: 2, damage: 40 },
    ]);
  });

  test('counts the health that was carried in when time runs out', () => {
    const teams = match('ab', 'xy');
    bout(teams, { health: 400 }, { health: 300 });
    bout(teams, {}, {});
    expect([names(teams, 0), names(teams, 1)]).toEqual(['b', 'y']);
  });

  test('gives an outnumbered team more back', () => {
    const teams = match('a', 'xyz');
    bout(teams, { health: 100 }, { health: 0 });
    expect(teams.starts[0].health).toBe(550);
  });

  test.each([
    ['a', 'x', undefined],
    ['a', 'xy', 1],
  ])('puts both out after a draw: %s against %s', (left, right, winner) => {
    for (const health of [0, 500]) {
      const teams = match(left, right);
      bout(teams, { health }, { health });
      expect([teams.isOver, teams.winner]).toEqual([true, winner]);
    }
  });

  test('lets those who wait change places, and never the winner', () => {
    const teams = match('abc', 'xyz');
    teams.reorder(0, -1);
    bout(teams, {}, { health: 0 });
    teams.reorder(0, 1);
    teams.reorder(1, 1);
    expect([names(teams, 0), teams.teams[1].map(({ member }) => member).join('')]).toEqual(['cab', 'xzy']);
  });
});

const shown = ({ teams }) =>
  teams.map((team) =>
    team
      .map(({ control, fighter = '?' }) => `${control.player ? `P${control.player}` : `L${control.level}`}${fighter}`)
      .join(' '),
  );

describe('the lobby', () => {
  test('seats six people on alternate sides, and waits for their choices', () => {
    const lobby = new TeamLobby(1);
    expect(lobby.canStart).toBe(false);
    expect(Array.from({ length: 7 }, () => lobby.join())).toEqual([1, 2, 3, 4, 5, 6, undefined]);
    for (const player of [1, 2, 3, 4, 6]) lobby.pick(player, 'a');
    expect([lobby.canStart, lobby.choosers, lobby.pick(1, 'b')]).toEqual([false, [5], false]);
    lobby.undo(5);
    expect([lobby.canStart, ...shown(lobby)]).toEqual([true, 'P1a P3a', 'P2a P4a P6a']);
    expect(lobby.join()).toBe(5);
  });

  test('lets one person play three against CPUs, who give way to those who come later', () => {
    const lobby = new TeamLobby(2);
    lobby.join();
    for (const fighter of 'abc') lobby.pick(1, fighter);
    lobby.fillEmptySide();
    expect(shown(lobby)).toEqual(['P1a P1b P1c', 'L2? L2? L2?']);
    lobby.join();
    lobby.join();
    expect(shown(lobby)).toEqual(['P1a P1b P3?', 'L2? L2? P2?']);
  });

  test('undoes one step at a time', () => {
    const lobby = new TeamLobby(1);
    lobby.join();
    for (const fighter of 'ab') lobby.pick(1, fighter);
    lobby.addCpu(1);
    lobby.rechoose(1, lobby.teams[1][0]);
    const steps = [1, 2, 3, 4].map(() => {
      lobby.undo(1);
      return [shown(lobby)[0], lobby.choosers.length, lobby.people.size];
    });
    expect(steps).toEqual([
      ['P1a P1b', 0, 1],
      ['P1a', 0, 1],
      ['P1a', 1, 1],
      ['', 0, 0],
    ]);
  });

  test('changes the order, the level and the side', () => {
    const lobby = new TeamLobby(4);
    lobby.join();
    for (const fighter of 'ab') lobby.pick(1, fighter);
    for (const seat of [0, 1, 1]) lobby.addCpu(seat);
    lobby.moveEarlier(lobby.teams[0][1]);
    for (const place of [lobby.teams[0][2], lobby.teams[1][0]]) for (const _ of 'xx') lobby.changeControl(1, place);
    expect(shown(lobby)).toEqual(['P1b P1a P1?', 'L1? L4?']);
    lobby.changeSide(1);
    expect(shown(lobby)).toEqual(['', 'L1? L4? P1b']);
  });

  test('never overfills a team, or puts one person on both', () => {
    const random = new SeededRandom(1);
    const lobby = new TeamLobby(1);
    const faults = [];
    for (let step = 0; step < 4000; step++) {
      const [player, place] = [random.pick([...lobby.people.keys()]), random.pick(lobby.places)];
      const actions = [() => lobby.join(), () => lobby.addCpu(random.below(2))];
      if (player)
        actions.push(
          () => lobby.pick(player, 'a'),
          () => lobby.undo(player),
          () => lobby.changeSide(player),
        );
      if (player && place)
        actions.push(
          () => lobby.remove(place),
          () => lobby.rechoose(player, place),
          () => lobby.changeControl(player, place),
        );
      random.pick(actions)();
      const isSound = (team, seat) =>
        team.length <= TEAM_SIZE &&
        team.every(({ control }) => !control.player || lobby.people.get(control.player) === seat);
      if (!lobby.teams.every(isSound) || lobby.choosers.some((each) => !lobby.people.has(each))) faults.push(step);
    }
    expect(faults).toEqual([]);
  });
});
