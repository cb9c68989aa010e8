import type { VNode } from 'preact';
import type { Seat } from '../../core/seat.ts';
import { type ContactData, timingOf } from '../../lab/training/readings/attack-data.ts';
import type { TrainingRoom } from '../../lab/training/room.ts';
import { usePolled } from '../../ui/screen-context.ts';

const BLANK = '–';

function advantageOf(contact: ContactData | undefined): string {
  const advantage = contact?.advantage;
  if (advantage === undefined) return BLANK;
  return advantage > 0 ? `+${advantage}` : advantage < 0 ? `−${-advantage}` : '0';
}

function outcomeOf(contact: ContactData | undefined): string {
  return contact ? (contact.isKnockdown ? 'Knockdown' : `On ${contact.outcome}`) : 'Advantage';
}

function Stat({
  name,
  value,
  note,
  look,
}: {
  name: string;
  value: string | number;
  note?: string;
  look?: string;
}): VNode {
  return (
    <div class={look}>
      <dt>{name}</dt>
      <dd>
        {value}
        {note && <small>({note})</small>}
      </dd>
    </div>
  );
}

export function LastAttack({ room, seat }: { room: TrainingRoom; seat: Seat }): VNode {
  const attackData = usePolled(() => room.readings.attackData[seat]);
  const { move, contact, damage, scale, hits, comboDamage, bestDamage } = attackData;
  // A reflected shot's frames are those of the opponent's move.
  const timing = move && !contact?.isReflected ? timingOf(move) : undefined;
  const sign = Math.sign(contact?.advantage ?? 0);
  return (
    <section class={`figures seat${seat}`} aria-label={seat === 0 ? 'Your last attack' : "The dummy's last attack"}>
      <h2>
        <span>{move?.name ?? (seat === 0 ? 'You' : 'Dummy')}</span>
        <small>{contact?.isReflected ? `reflected, ${contact.height}` : contact?.height}</small>
      </h2>
      <dl>
        <Stat name="Startup" value={timing?.startup ?? BLANK} />
        <Stat name="Active" look="extra" value={timing?.active ?? BLANK} />
        <Stat name="Recovery" look="extra" value={timing?.recovery ?? BLANK} />
        <Stat
          name={outcomeOf(contact)}
          value={advantageOf(contact)}
          look={sign > 0 ? 'plus' : sign < 0 ? 'minus' : ''}
        />
        <Stat
          name="Damage"
          value={contact ? damage : BLANK}
          note={contact && scale !== 1000 ? `${Math.round(scale / 10)}%` : ''}
        />
        <Stat name="Combo" value={hits > 0 ? comboDamage : BLANK} note={hits > 1 ? `${hits} hits` : ''} />
        <Stat name="Best" look="extra" value={bestDamage || BLANK} />
      </dl>
    </section>
  );
}
