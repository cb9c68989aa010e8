/** The choices that `asked` lists with commas, in their own order. If it lists none, all of them. */
export function chosen<T extends string>(flag: string, choices: readonly T[], asked: unknown): T[] {
  const names = String(asked ?? '')
    .split(',')
    .filter(Boolean);
  const unknown = names.find((name) => !choices.some((choice) => choice === name));
  if (unknown !== undefined) refuse(`${flag} takes any of ${choices.join(',')}, not "${unknown}".`);
  return choices.filter((name) => names.length === 0 || names.includes(name));
}

export function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}
