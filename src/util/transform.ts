export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A 2D transform, as SVG and Pixi write it. Centimetres, y down, angles clockwise in radians. */
export interface Transform extends Point {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
}

export function transformAt({ x, y }: Point, angle: number, across = 1, along = across): Transform {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return { a: cos * across, b: sin * across, c: -sin * along, d: cos * along, x, y };
}

export function transformPoint(transform: Transform, x: number, y: number): Point {
  return { x: transform.x + transform.a * x + transform.c * y, y: transform.y + transform.b * x + transform.d * y };
}

export function compose(outer: Transform, inner: Transform): Transform {
  return {
    a: outer.a * inner.a + outer.c * inner.b,
    b: outer.b * inner.a + outer.d * inner.b,
    c: outer.a * inner.c + outer.c * inner.d,
    d: outer.b * inner.c + outer.d * inner.d,
    x: outer.x + outer.a * inner.x + outer.c * inner.y,
    y: outer.y + outer.b * inner.x + outer.d * inner.y,
  };
}

/** The offset from `from` to `to`, converted to the transform's local space. */
export function localOffset({ a, b, c, d }: Transform, from: Point, to: Point): Point {
  const [x, y, area] = [to.x - from.x, to.y - from.y, a * d - b * c];
  return { x: (d * x - c * y) / area, y: (a * y - b * x) / area };
}

/** The angle of a bone that hangs from `from` to `to`. */
export function angleOf(from: Point, to: Point): number {
  return Math.atan2(from.x - to.x, to.y - from.y);
}

export function distance(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}
