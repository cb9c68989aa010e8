import { z } from 'zod';
import { scenarioSchema } from './scenario/schema.ts';
import { characterSchema } from './schema/character.ts';

/** A JSON Schema, with which editors complete keys and show help. */
export function editorSchema(kind: 'character' | 'scenario'): string {
  const schema = kind === 'character' ? characterSchema : scenarioSchema;
  return JSON.stringify(
    z.toJSONSchema(schema, {
      io: 'input',
      target: 'draft-7',
      unrepresentable: 'any',
      reused: 'ref',
      override: dropKind,
    }),
  );
}

/** `kind` is a note for the reference tables, which strict validators refuse. */
function dropKind({ jsonSchema }: { jsonSchema: Record<string, unknown> }): void {
  delete jsonSchema.kind;
}
