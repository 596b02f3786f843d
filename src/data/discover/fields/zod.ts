import { toJSONSchema, type core } from 'zod/mini';

/** The JSON Schema of what a zod schema takes in. It reads classic schemas too, as both kinds have one core. */
export const zodToJson = (schema: object): object =>
  toJSONSchema(schema as core.$ZodType, {
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      const { def } = zodSchema._zod;
      const moment = { type: 'string', format: 'date-time' };
      if (def.type === 'bigint') jsonSchema.type = 'integer';
      else if (def.type === 'date') Object.assign(jsonSchema, moment, { 'x-stored': 'Date' });
      else if ('local' in def && def.local) Object.assign(jsonSchema, moment, { 'x-stored': 'local' });
      // To zod this means that the parsed value is frozen, not that it cannot be written.
      else if (def.type === 'readonly') delete jsonSchema.readOnly;
    },
  });
