import { editorSchema, SCHEMA_KINDS } from '../../content/editor-schemas.ts';
import { suggest } from '../../content/source/diagnostics.ts';
import { type CommandContext, ExitCode, UsageError } from '../command-context.ts';

export function schema(name: string, context: CommandContext): ExitCode {
  const kind = SCHEMA_KINDS.find((one) => one === name);
  if (!kind) throw new UsageError(`there is no schema for "${name}"; ${suggest(name, SCHEMA_KINDS)}`);
  context.out(editorSchema(kind));
  return ExitCode.Success;
}
