import type { Amounts } from './costs.ts';

function listed({ meter, gauges }: Amounts): string {
  const named = [['meter', meter] as const, ...Object.entries(gauges)].filter(([, amount]) => amount > 0);
  return named.map(([id, amount]) => `${amount} ${id}`).join(', ');
}

/** For a table: such as "500 meter, 1200 drive", or a dash. */
export function describeAmounts(amounts: Amounts): string {
  return listed(amounts) || '-';
}

export function describeNeeds(needs: Amounts): string {
  return `needs ${listed(needs) || 'nothing'}`;
}
