export interface ViewOptions {
  hud: boolean;
  /** Hit, hurt and push boxes. */
  boxes: boolean;
  shake: boolean;
  /** Lightning, and whatever else lights the whole screen at once. */
  flashes: boolean;
  /** Stills the stage, and leaves out shakes, flashes, sudden zooms and sliding words. */
  reducedMotion: boolean;
}
