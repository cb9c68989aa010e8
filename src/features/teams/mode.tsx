import type { AppContext } from '../../app/context.ts';
import type { Fight, InputSource, MatchController } from '../../app/fight/controller.ts';
import { cpuAt } from '../../app/fight/cpu-input.ts';
import { chooseStage, loadRoster } from '../../app/flow/choose.tsx';
import type { Mode } from '../../app/mode.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { SEATS, type Seat } from '../../core/seat.ts';
import { boutRules } from '../../lab/bouts.ts';
import { TeamLobby } from '../../lab/teams/lobby.ts';
import { TeamMatch } from '../../lab/teams/team-match.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import { TEAMS } from './info.ts';
import { LobbyScreen } from './lobby/lobby-screen.tsx';
import { loadMembers } from './members.ts';
import { NextBout } from './next-bout-screen.tsx';
import { TeamResults } from './results-screen.tsx';
import { keepNewDevices, seatFighters } from './seating.ts';
import type { Party, TeamSession } from './session.ts';
import { TeamStrips } from './team-strip.tsx';
import './teams.css';

async function showLobby(app: AppContext, party: Party): Promise<void> {
  const roster = await loadRoster(app);
  if (!roster) return;
  app.input.seats.open(1);
  app.screens.clear();
  app.screens.push(
    () => (
      <LobbyScreen
        party={party}
        roster={roster}
        setupPrompts={app.setupPrompts}
        onDone={() => chooseStage(app, (stage) => startMatch(app, { party, stage, earlier: [] }))}
        onBack={app.goHome}
      />
    ),
    { canWait: true },
  );
}

async function startMatch(app: AppContext, session: Omit<TeamSession, 'match'>): Promise<void> {
  const members = await loadMembers(app, session.party.lobby);
  if (members) showNextBout(app, { ...session, match: new TeamMatch(members) });
}

function lineupOf({ match, stage }: TeamSession): Lineup {
  const [left, right] = [match.current(0).member, match.current(1).member];
  return { fighters: [left.fighter, right.fighter], palettes: [left.palette, right.palette], stage };
}

function showNextBout(app: AppContext, session: TeamSession): void {
  const mode: Mode = { ...teamsMode(app), createController: () => createController(app, session) };
  seatFighters(app.input, session);
  app.sound.music(session.stage.music);
  app.screens.push(() => (
    <NextBout
      session={session}
      setupPrompts={app.setupPrompts}
      onFight={() => app.play(mode, lineupOf(session))}
      onQuit={() => showLobby(app, session.party)}
    />
  ));
}

function showResults(app: AppContext, session: TeamSession, last: Fight): void {
  const { party, stage, match } = session;
  const winners = [...session.earlier, match.winner];
  const entries = [
    { label: 'Rematch', run: () => startMatch(app, { party, stage, earlier: winners }) },
    { label: 'Change teams', run: () => showLobby(app, party) },
    ...app.resultsEntries(last, () => showResults(app, session, last)),
    { label: 'Main menu', run: app.goHome },
  ];
  app.input.seats.open(1);
  app.screens.push(() => <TeamResults match={match} winners={winners} entries={entries} />);
}

function createController(app: AppContext, session: TeamSession): MatchController {
  const { match, party } = session;
  const inputAt = (seat: Seat): InputSource => {
    const { control } = match.current(seat).member;
    return 'level' in control ? cpuAt(seat, control.level) : () => app.input.word(seat);
  };
  return {
    inputs: [inputAt(0), inputAt(1)],
    isCpuOnly: SEATS.every((seat) => 'level' in match.current(seat).member.control),
    setup: { rules: boutRules(app.settings.rules), starts: match.starts },
    pauseEntries: [{ label: 'Change teams', run: () => showLobby(app, party) }],
    overlay: () => <TeamStrips match={match} />,
    onEnd(fight) {
      keepNewDevices(app.input, session);
      match.finishBout(fight.match, fight.stepper.totals);
      if (match.isOver) showResults(app, session, fight);
      else showNextBout(app, session);
    },
  };
}

/** A pad or a finger that chose the mode has joined already. So has a link's fighter, on the left keys. */
function openTeams(app: AppContext, fighter?: LoadedCharacter): void {
  const { lastUsed, keyboardHalves } = app.input;
  const party: Party = { lobby: new TeamLobby(app.settings.value.cpu_level), devices: new Map() };
  const device = lastUsed.kind === 'keyboard' ? fighter && keyboardHalves[0] : lastUsed;
  const player = device && party.lobby.join();
  if (device && player) party.devices.set(player, device);
  if (fighter && player) party.lobby.pick(player, fighter.id);
  void showLobby(app, party);
}

export function teamsMode(app: AppContext): Mode {
  return {
    ...TEAMS,
    open: () => openTeams(app),
    openWith: (fighter) => openTeams(app, fighter),
    createController() {
      throw new Error('A bout is started from its team match.');
    },
  };
}
