import type { VNode } from 'preact';
import type { Seat } from '../../core/seat.ts';
import { type Contact, timingOf } from '../../lab/training/readings/figures.ts';
import type { Room } from '../../lab/training/room.ts';
import { useLive } from '../../ui/shell.ts';

const BLANK = '–';

function advantageOf(contact: Contact | undefined): string {
  const advantage = contact?.advantage;
  if (advantage === undefined) return BLANK;
  return advantage > 0 ? `+${advantage}` : advantage < 0 ? `−${-advantage}` : '0';
}

function outcomeOf(contact: Contact | undefined): string {
  return contact ? (contact.isKnockdown ? 'Knockdown' : `On ${contact.outcome}`) : 'Advantage';
}

function Figure({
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

export function LastAttack({ room, seat }: { room: Room; seat: Seat }): VNode {
  const figures = useLive(() => room.readings.figures[seat]);
  const { move, contact, damage, scale, hits, comboDamage, bestDamage } = figures;
  const timing = move && timingOf(move);
  const sign = Math.sign(contact?.advantage ?? 0);
  return (
    <section class={`figures seat${seat}`} aria-label={seat === 0 ? 'Your last attack' : "The dummy's last attack"}>
      <h2>
        <span>{move?.name ?? (seat === 0 ? 'You' : 'Dummy')}</span>
        <small>{contact?.height}</small>
      </h2>
      <dl>
        <Figure name="Startup" value={timing?.startup ?? BLANK} />
        <Figure name="Active" look="extra" value={timing?.active ?? BLANK} />
        <Figure name="Recovery" look="extra" value={timing?.recovery ?? BLANK} />
        <Figure
          name={outcomeOf(contact)}
          value={advantageOf(contact)}
          look={sign > 0 ? 'plus' : sign < 0 ? 'minus' : ''}
        />
        <Figure
          name="Damage"
          value={contact ? damage : BLANK}
          note={contact && scale !== 1000 ? `${Math.round(scale / 10)}%` : ''}
        />
        <Figure name="Combo" value={hits > 0 ? comboDamage : BLANK} note={hits > 1 ? `${hits} hits` : ''} />
        <Figure name="Best" look="extra" value={bestDamage || BLANK} />
      </dl>
    </section>
  );
}
