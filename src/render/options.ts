export interface ViewOptions {
  hud: boolean;
  /** Hit, hurt and push boxes. */
  boxes: boolean;
  shake: boolean;
  /** Lightning, and whatever else lights the whole screen at once. */
  flashes: boolean;
  /** Stops the stage's animation, and leaves out shakes, flashes, sudden zooms and sliding text. */
  reducedMotion: boolean;
}
