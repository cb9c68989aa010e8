/** In the order of their keys, 1 to 0. */
export const TOOLS = ['reset', 'record', 'play', 'save', 'load', 'hold', 'rewind', 'step', 'slow', 'menu'] as const;
export type TrainingTool = (typeof TOOLS)[number];

/** The tool's action in the controls file. */
export function actionOf(tool: TrainingTool): string {
  return `training_${tool}`;
}
