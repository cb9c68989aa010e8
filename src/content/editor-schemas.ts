import { z } from 'zod';
import { controlsSchema } from './controls/schema.ts';
import { withSpellings } from './editor-spellings.ts';
import { onlineSchema } from './online/schema.ts';
import { padsSchema } from './pads/schema.ts';
import { rulesSchema } from './rules/schema.ts';
import { scenarioSchema } from './scenario/schema.ts';
import { characterSchema } from './schema/character.ts';
import { siteSchema } from './site/schema.ts';
import { stageSchema } from './stage/schema.ts';

/** A character's keys, without those that cannot be given to everyone. */
const systemSchema = characterSchema.omit({
  ...{ extend: true, title: true, bio: true, quotes: true, ending: true, forms: true },
  ...{ order: true, boss: true, stage: true },
} as const);

export const SCHEMAS = {
  character: characterSchema,
  system: systemSchema,
  scenario: scenarioSchema,
  stage: stageSchema,
  rules: rulesSchema,
  controls: controlsSchema,
  pads: padsSchema,
  online: onlineSchema,
  site: siteSchema,
} as const;

export type SchemaKind = keyof typeof SCHEMAS;
export const SCHEMA_KINDS = Object.keys(SCHEMAS) as SchemaKind[];

/** An author's file of these kinds is laid over the shipped one, and so needs none of its keys. */
const LAID_OVER: readonly SchemaKind[] = ['rules', 'controls'];

/** zod takes a key for optional if one of its forms is tidied first, since the tidying might supply a value. */
function requiredKeys({ shape }: z.ZodObject): string[] | undefined {
  const keys = Object.keys(shape).filter((key) => !z.safeParse(shape[key], undefined).success);
  return keys.length > 0 ? keys : undefined;
}

/** A JSON Schema, with which editors complete keys, show help and mark mistakes. */
export function editorSchema(kind: SchemaKind): string {
  const plain = z.toJSONSchema(SCHEMAS[kind], {
    io: 'input',
    target: 'draft-7',
    unrepresentable: 'any',
    reused: 'ref',
    override({ zodSchema, jsonSchema }) {
      // `kind` is a note for the reference tables, which strict validators refuse.
      delete jsonSchema.kind;
      if (zodSchema instanceof z.ZodObject && jsonSchema.properties)
        jsonSchema.required = LAID_OVER.includes(kind) ? undefined : requiredKeys(zodSchema);
      // An author's controls may turn an action or an axis off.
      if (
        kind === 'controls' &&
        zodSchema instanceof z.ZodRecord &&
        typeof jsonSchema.additionalProperties === 'object'
      )
        jsonSchema.additionalProperties = { anyOf: [jsonSchema.additionalProperties, { enum: ['off', false] }] };
    },
  });
  return JSON.stringify(withSpellings(plain));
}
