import type { Feature } from '../../app/feature.ts';

/** The main menu's way to the Workshop, which is a page of its own. */
export function workshopLink(): Feature {
  const run = (): void => location.assign('./workshop.html');
  return { menuEntries: [{ section: 'more', label: 'Workshop', blurb: 'Make a fighter of your own.', run }] };
}
