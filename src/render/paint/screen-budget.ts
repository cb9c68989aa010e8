import { type ArtBudget, artBudgetOf } from './limits.ts';

/** The budget of the screen that the page was opened on. */
export const SCREEN_BUDGET: ArtBudget = artBudgetOf(screen);

/** Drawn pixels for each CSS pixel, at the best quality. */
export function pixelRatio(): number {
  return Math.min(devicePixelRatio, SCREEN_BUDGET.pixelRatio);
}
