/** The colour of each of a move's five windows, as in the logo. */
export const WINDOW_COLORS = ['#4fc3ff', '#ffd84a', '#ff4a5e', '#b866ff', '#62f5b0'] as const;
