/** -1, 0 or 1 along each axis, from eight equal sectors outside a round dead zone. */
export function sectorOf(x: number, y: number, deadZone: number): readonly [x: number, y: number] {
  const tilt = Math.hypot(x, y);
  if (tilt < deadZone) return [0, 0];
  const least = tilt * Math.sin(Math.PI / 8);
  return [Math.abs(x) > least ? Math.sign(x) : 0, Math.abs(y) > least ? Math.sign(y) : 0];
}
