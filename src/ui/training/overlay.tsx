import type { VNode } from 'preact';
import { SEATS } from '../../input/seats.ts';
import { useLive, useShell } from '../shell.ts';
import type { Bench } from './bench.ts';
import { LastAttack } from './figures.tsx';
import { FrameMeter } from './frame-meter.tsx';
import { InputHistory } from './input-history.tsx';
import { Messages, Notes } from './notes.tsx';
import { Status, Tools } from './tools.tsx';
import { PhaseWheel } from './wheel.tsx';

/** Everything that training draws over the fight. Each part follows the room by itself, so a tick redraws little. */
export function TrainingOverlay({ bench }: { bench: Bench }): VNode {
  const { input } = useShell();
  const { room } = bench;
  const settings = useLive(() => room.locker.settings);
  const byTouch = useLive(() => input.lastUsed === input.screen);
  return (
    <div class={byTouch ? 'training by-touch' : 'training'}>
      {SEATS.map((seat) => (
        <div key={seat} class={`flank seat${seat}`}>
          {settings.show_wheels && <PhaseWheel fighter={room.match.fighters[seat]} />}
          {seat === 0 && settings.show_inputs && <InputHistory room={room} />}
          {seat === 1 && settings.show_tools && <Tools bench={bench} />}
        </div>
      ))}
      <div class="readout">
        {settings.show_figures && SEATS.map((seat) => <LastAttack key={seat} room={room} seat={seat} />)}
        <Status bench={bench} />
      </div>
      <div class="ground">
        {settings.show_scripts && <Messages room={room} />}
        {settings.show_notes && <Notes room={room} />}
        {settings.show_meter && <FrameMeter room={room} />}
      </div>
    </div>
  );
}
