import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Stage } from '../../content/stage/load.ts';
import type { Seat } from '../../core/seat.ts';
import type { Device } from '../../input/device.ts';
import type { Control, TeamLobby } from '../../lab/teams/lobby.ts';
import type { TeamMatch } from '../../lab/teams/team-match.ts';

/** Who has come to play. It lasts until they leave for the main menu. */
export interface Party {
  readonly lobby: TeamLobby;
  /** Each person's device, by their number. */
  readonly devices: Map<number, Device>;
}

export interface Member {
  readonly fighter: LoadedCharacter;
  readonly palette: number;
  readonly control: Control;
}

/** One match between the party's teams. */
export interface TeamSession {
  readonly party: Party;
  readonly match: TeamMatch<Member>;
  readonly stage: Stage;
  /** The winner of each earlier match in this run of rematches, or undefined for a draw. */
  readonly earlier: readonly (Seat | undefined)[];
}

export const TEAM_NAMES = ['Red team', 'Blue team'] as const;

export function nameOf(control: Control): string {
  return 'player' in control ? `P${control.player}` : `CPU ${control.level}`;
}

/** The number of the person who holds a device. */
export function playerOn({ devices }: Party, device: Device): number | undefined {
  return [...devices].find(([, held]) => held === device)?.[0];
}
