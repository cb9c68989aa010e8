import type { HudLayer } from './hud-layer.ts';
import type { Box, LayoutRequest } from './layout.ts';

/** Below this many CSS pixels to a layout unit, a gauge's name is hard to read at its ordinary size. */
const SMALL_UNIT = 0.62;

/** The room that the HUD has, given the picture's place in the window and the places of what lies over it. */
export function roomOf(
  { edge, height, halfWidth }: HudLayer,
  picture: DOMRectReadOnly,
  areas: readonly DOMRectReadOnly[],
): Omit<LayoutRequest, 'side' | 'cells'> {
  const unit = picture.height / height || 1;
  const covered = areas.map(
    (area): Box => ({
      x: (area.x - picture.x) / unit - halfWidth,
      y: (area.y - picture.y) / unit,
      width: area.width / unit,
      height: area.height / unit,
    }),
  );
  return { edge, height, covered, isSmall: unit < SMALL_UNIT };
}
