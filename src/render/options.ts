export interface ViewOptions {
  hud: boolean;
  /** Hit, hurt and push boxes. */
  boxes: boolean;
  shake: boolean;
  /** Lightning, and whatever else lights the whole screen at once. */
  flashes: boolean;
  /** Stops the stage's animation, and leaves out shakes, flashes, sudden zooms and sliding text. */
  reducedMotion: boolean;
  /** The parts of the window that the HUD keeps clear of. `areas` is a new list after each change. */
  covered?: { readonly areas: readonly DOMRectReadOnly[] };
}
