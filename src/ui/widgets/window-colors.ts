/** The emblem's colours, in the order of the five windows. */
export const WINDOW_COLORS = ['#4fc3ff', '#ffd84a', '#ff4a5e', '#b866ff', '#62f5b0'] as const;
