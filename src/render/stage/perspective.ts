/** The camera's height, and so the horizon's, in centimetres. */
export const CAMERA_HEIGHT = 120;

/** Centimetres from the camera to the fighters. */
const DISTANCE = 900;

/** The parallax of whatever is `depth` behind the fighters. */
export function parallaxAt(depth: number): number {
  return DISTANCE / (DISTANCE + depth);
}

export function depthAt(parallax: number): number {
  return DISTANCE / parallax - DISTANCE;
}
